//! Reads one HTTP request that carries JSON. Any local program and any web page can send a
//! request, so its size and its duration are limited.

use std::fmt;
use std::io::{self, BufRead, BufReader, ErrorKind, Read, Write};
use std::net::TcpStream;
use std::time::{Duration, Instant};

/// The time for a whole request. We serve one connection at a time, so the others wait this long.
const TIME_LIMIT: Duration = Duration::from_secs(2);
const MOST_HEAD_KIB: u64 = 64;
const MOST_BODY_MIB: usize = 16;

/// The reason why a request is refused. It never quotes the request, so it is safe to print.
#[derive(Debug)]
pub enum Refusal {
    NotPost,
    FromWebPage,
    NotJson,
    NoLength,
    LongHead,
    LongBody,
    Unreadable(io::Error),
}

pub enum Status {
    Ok,
    BadRequest,
}

/// Returns the request's body. A browser keeps the connection open after the body, so only the
/// header `Content-Length` shows where the body ends.
pub fn read_body(stream: &TcpStream) -> Result<Vec<u8>, Refusal> {
    let mut reader = BufReader::new(TimedStream { stream, deadline: Instant::now() + TIME_LIMIT });
    let head = Head::read(&mut reader)?;
    head.check()?;
    let mut body = vec![0; head.body_len()?];
    reader.read_exact(&mut body).map_err(Refusal::Unreadable)?;
    Ok(body)
}

/// A failure is ignored, because the extension does not wait long for the reply.
pub fn reply(mut stream: &TcpStream, status: Status) {
    let status = match status {
        Status::Ok => "200 OK",
        Status::BadRequest => "400 Bad Request",
    };
    let reply = format!("HTTP/1.1 {status}\r\nContent-Length: 0\r\nConnection: close\r\n\r\n");
    let _ = stream.write_all(reply.as_bytes());
}

/// The request line and the headers, without their line endings.
struct Head {
    lines: Vec<String>,
}

impl Head {
    fn read(reader: &mut impl BufRead) -> Result<Self, Refusal> {
        let mut reader = reader.take(MOST_HEAD_KIB << 10);
        let mut lines = Vec::new();
        loop {
            let mut line = Vec::new();
            reader.read_until(b'\n', &mut line).map_err(Refusal::Unreadable)?;
            match &line[..] {
                b"\r\n" | b"\n" => return Ok(Head { lines }),
                [.., b'\n'] => lines.push(String::from_utf8_lossy(&line).trim_end().into()),
                _ if reader.limit() == 0 => return Err(Refusal::LongHead),
                _ => return Err(Refusal::Unreadable(ErrorKind::UnexpectedEof.into())),
            }
        }
    }

    /// A web page cannot pass these checks, because the browser adds the page's `Origin`, and asks
    /// for permission with another method before it sends JSON to a different site.
    fn check(&self) -> Result<(), Refusal> {
        if !self.lines.first().map_or(false, |line| line.starts_with("POST ")) {
            return Err(Refusal::NotPost);
        }
        if self.values("Origin").any(|origin| origin.to_lowercase().starts_with("http")) {
            return Err(Refusal::FromWebPage);
        }
        // The type may have a parameter, as in `application/json; charset=utf-8`.
        let content_type = self.values("Content-Type").next().unwrap_or_default();
        let media_type = content_type.split(';').next().unwrap_or_default();
        if !media_type.trim().eq_ignore_ascii_case("application/json") {
            return Err(Refusal::NotJson);
        }
        Ok(())
    }

    fn body_len(&self) -> Result<usize, Refusal> {
        match self.values("Content-Length").next().map(str::parse) {
            Some(Ok(len)) if len <= MOST_BODY_MIB << 20 => Ok(len),
            Some(Ok(_)) => Err(Refusal::LongBody),
            _ => Err(Refusal::NoLength),
        }
    }

    /// The values of all the headers with this name, in any letter case.
    fn values<'a>(&'a self, name: &'a str) -> impl Iterator<Item = &'a str> {
        let headers = self.lines.iter().skip(1).filter_map(|line| line.split_once(':'));
        headers.filter(|(key, _)| key.eq_ignore_ascii_case(name)).map(|(_, value)| value.trim())
    }
}

/// A stream on which every read fails after the deadline, however slowly the bytes arrive.
struct TimedStream<'a> {
    stream: &'a TcpStream,
    deadline: Instant,
}

impl Read for TimedStream<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let remaining = self.deadline.saturating_duration_since(Instant::now());
        if remaining.is_zero() {
            return Err(ErrorKind::TimedOut.into());
        }
        self.stream.set_read_timeout(Some(remaining))?;
        self.stream.read(buffer)
    }
}

impl fmt::Display for Refusal {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Refusal::NotPost => write!(f, "it is not a POST"),
            Refusal::FromWebPage => write!(f, "its Origin is a web page, and not the extension"),
            Refusal::NotJson => write!(f, "its content type is not application/json"),
            Refusal::NoLength => write!(f, "it has no valid Content-Length"),
            Refusal::LongHead => write!(f, "its headers exceed {MOST_HEAD_KIB} KiB"),
            Refusal::LongBody => write!(f, "its body exceeds {MOST_BODY_MIB} MiB"),
            Refusal::Unreadable(error) => match error.kind() {
                // Unix reports a time-out as `WouldBlock`.
                ErrorKind::TimedOut | ErrorKind::WouldBlock => {
                    write!(f, "it did not arrive within {} seconds", TIME_LIMIT.as_secs())
                }
                ErrorKind::UnexpectedEof => write!(f, "it ended before it was complete"),
                _ => write!(f, "it could not be read: {error}"),
            },
        }
    }
}

impl std::error::Error for Refusal {}
