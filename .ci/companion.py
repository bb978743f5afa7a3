"""Sends recorded messages of Competitive Companion to `cargo judge new --listen`.

Usage: companion.py COMPANION_DATA JUDGE CHECKOUT

JUDGE is the tool's executable, and CHECKOUT is a temporary copy of the workspace. The expected
values come from Python's own JSON parser.
"""

import json
import re
import shutil
import socket
import subprocess
import sys
from pathlib import Path

DATA, JUDGE, CHECKOUT = (Path(argument).resolve() for argument in sys.argv[1:])
PROBLEM, CASES = CHECKOUT / "problems/recorded", CHECKOUT / "testdata/recorded"


def post(body: bytes) -> bytes:
    head = f"POST / HTTP/1.1\r\nContent-Type: application/json\r\nContent-Length: {len(body)}"
    return head.encode() + b"\r\n\r\n" + body


def listen(requests: list[bytes]) -> str:
    """Starts a listener, sends the requests to it, and returns what it printed."""
    command = [str(JUDGE), "new", "recorded", "--listen", "--port", "0"]
    with subprocess.Popen(
        command, cwd=CHECKOUT, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, bufsize=0
    ) as judge:
        try:
            assert judge.stdout
            address = re.search(rb"127\.0\.0\.1:(\d+)", judge.stdout.readline())
            assert address
            for request in requests:
                with socket.create_connection(("127.0.0.1", int(address[1])), 30) as stream:
                    stream.sendall(request)
                    assert stream.makefile("rb").readline().startswith(b"HTTP/1.1 200"), request
            printed = judge.communicate(timeout=30)[0].decode()
        finally:
            judge.kill()
    assert judge.returncode == 0, printed
    return printed


def check(request: bytes, earlier: list[bytes]) -> str:
    """Checks the problem that `request` creates, and returns the comment of its `main.rs`."""
    message = json.loads(request.partition(b"\r\n\r\n")[2])
    printed = listen([*earlier, request])
    assert printed.count("a contest's page") == (1 if earlier else 0), printed

    expected = {}
    for number, test in enumerate(message["tests"], start=1):
        expected[f"sample-{number}.in"] = test["input"].replace("\xa0", " ").encode()
        expected[f"sample-{number}.out"] = test["output"].replace("\xa0", " ").encode()
    assert {file.name: file.read_bytes() for file in CASES.iterdir()} == expected, message

    comment = (PROBLEM / "src/main.rs").read_text(encoding="utf-8").partition("\n\n")[0]
    limits = f"Limits: {message['timeLimit']} ms, {message['memoryLimit']} MB"
    assert message["url"] in comment, comment
    for text in [message["name"].strip(), limits]:
        assert text in comment and text in printed, (text, comment, printed)
    uses_files = (message["input"]["type"], message["output"]["type"]) != ("stdin", "stdout")
    assert ("warning" in printed) == (uses_files or message["interactive"]), printed

    shutil.rmtree(PROBLEM)
    shutil.rmtree(CASES)
    return comment


def main() -> None:
    problems, contest = [], []
    for line in (DATA / "messages.jsonl").read_bytes().splitlines():
        is_contest = json.loads(line).get("batch", {}).get("size", 1) > 1
        (contest if is_contest else problems).append(post(line))
    comments = [check((DATA / "request.http").read_bytes(), earlier=contest)]
    comments += [check(request, earlier=[]) for request in problems]

    source = "\n".join([*comments, "fn main() {}"]).encode()
    subprocess.run(["rustc", "-Dwarnings", "--emit=metadata", "-"], input=source, cwd=CHECKOUT, check=True)
    print(f"{len(comments)} recorded problems were created, and {len(contest)} from a contest were not")


main()
