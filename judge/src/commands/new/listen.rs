//! Waits on a local port until the browser extension Competitive Companion sends one problem.

use super::http::{self, Status};
use super::message::{Message, Page};
use crate::failure::{Context, Failure, Result};
use std::io::ErrorKind;
use std::net::{Ipv4Addr, TcpListener, TcpStream};

/// The extension sends each problem to all of these ports. The last two belong to CP Editor and to
/// CPH. We try them last, because the user may start those tools while we are waiting.
const EXTENSION_PORTS: [u16; 7] = [1327, 4244, 6174, 10042, 10043, 10045, 27121];

/// `port` is the value of `--port`. If a request is invalid or comes from a contest's page, this
/// function prints the reason and keeps waiting.
pub fn receive_page(port: Option<u16>) -> Result<Page> {
    let listener = match port {
        Some(port) => bind_first_free(&[port])?,
        None => bind_first_free(&EXTENSION_PORTS)?,
    };
    announce(&listener)?;
    let mut last_contest = None;
    loop {
        let stream = match listener.accept() {
            Ok((stream, _)) => stream,
            // The sender gave up before we accepted its connection.
            Err(error) if is_broken_connection(error.kind()) => continue,
            Err(error) => return Err(error).about("cannot accept a connection"),
        };
        let message = read_message(&stream);
        http::reply(&stream, if message.is_ok() { Status::Ok } else { Status::BadRequest });
        match message {
            Ok(Message::Problem(page)) => return Ok(page),
            Ok(Message::PartOfContest { click }) => {
                if last_contest.as_ref() != Some(&click) {
                    say!(
                        "That is a contest's page. Open a single problem's page, and click again."
                    );
                }
                last_contest = Some(click);
            }
            Err(reason) => eprintln!("warning: ignored a request, because {reason}"),
        }
    }
}

fn bind_first_free(ports: &[u16]) -> Result<TcpListener> {
    let mut faults = String::new();
    for &port in ports {
        match TcpListener::bind((Ipv4Addr::LOCALHOST, port)) {
            Ok(listener) => return Ok(listener),
            Err(error) => faults += &format!("\n  port {port}: {error}"),
        }
    }
    Err(Failure::Error(format!(
        "no port is free; choose another with --port N, and add it in the extension's options{faults}"
    )))
}

fn announce(listener: &TcpListener) -> Result {
    let address = listener.local_addr().about("cannot find the port")?;
    say!("Listening on {address}. Press Ctrl-C to stop.");
    if !EXTENSION_PORTS.contains(&address.port()) {
        say!("The extension uses this port only if you add it in the extension's options.");
    }
    say!("Open the problem's page in your browser, and click the Competitive Companion button.");
    Ok(())
}

fn is_broken_connection(kind: ErrorKind) -> bool {
    matches!(kind, ErrorKind::ConnectionAborted | ErrorKind::ConnectionReset)
}

/// Reads one request. The error is the reason why the request was refused.
fn read_message(stream: &TcpStream) -> std::result::Result<Message, Box<dyn std::error::Error>> {
    let body = http::read_body(stream)?;
    Ok(Message::parse(&body)?)
}

#[test]
fn it_takes_the_first_free_port_on_the_loopback_address() {
    let first = bind_first_free(&[0]).unwrap();
    let busy = first.local_addr().unwrap();
    assert_eq!(busy.ip().to_string(), "127.0.0.1");
    assert_ne!(bind_first_free(&[busy.port(), 0]).unwrap().local_addr().unwrap(), busy);
}
