//! Makes and reads UDP sockets, and says what their errors mean.

use std::cell::RefCell;
use std::io::{self, ErrorKind, Read};
use std::net::SocketAddr;

use dnscase_shared::evidence::Fate;
use socket2::{Domain, SockRef, Socket, Type};
use tokio::net::UdpSocket;

use super::{Failure, Unsent};

thread_local! {
    /// Any datagram fits, and a query that is only waiting holds no buffer.
    static DATAGRAM: RefCell<Vec<u8>> = RefCell::new(vec![0; 1 << 16]);
}

/// Of the server's family, and not blocking.
pub(super) fn new_socket(server: SocketAddr) -> Result<Socket, Failure> {
    let socket = Socket::new(Domain::for_address(server), Type::DGRAM, None).map_err(|error| {
        let lacks_family = server.is_ipv6() && Socket::new(Domain::IPV4, Type::DGRAM, None).is_ok();
        if lacks_family { Failure::Network(Fate::NoRoute) } else { Unsent::Other(error).into() }
    })?;
    socket.set_nonblocking(true).map_err(Unsent::Other)?;
    Ok(socket)
}

/// Connecting a UDP socket sends nothing, so a failure here is about our own routes or ports.
pub(super) fn connect(socket: &Socket, server: SocketAddr) -> Result<(), Failure> {
    socket.connect(&server.into()).map_err(|error| match error.kind() {
        ErrorKind::WouldBlock | ErrorKind::AddrInUse => Unsent::NoPort.into(),
        _ => failure(error),
    })
}

pub(super) fn send(socket: &UdpSocket, query: &[u8]) -> Result<(), Failure> {
    SockRef::from(socket).send(query).map(drop).map_err(failure)
}

/// Any error but `WouldBlock` is an ICMP message about the server.
pub(super) fn receive(socket: &UdpSocket) -> io::Result<Vec<u8>> {
    DATAGRAM.with_borrow_mut(|buffer| (&*SockRef::from(socket)).read(buffer).map(|len| buffer[..len].to_vec()))
}

fn failure(error: io::Error) -> Failure {
    use ErrorKind::{
        AddrNotAvailable, HostUnreachable, InvalidInput, NetworkDown, NetworkUnreachable, PermissionDenied,
    };
    match error.kind() {
        NetworkUnreachable | HostUnreachable | NetworkDown | AddrNotAvailable | PermissionDenied | InvalidInput => {
            Failure::Network(Fate::NoRoute)
        }
        ErrorKind::ConnectionRefused => Failure::Network(Fate::Unreachable),
        _ => Unsent::Other(error).into(),
    }
}
