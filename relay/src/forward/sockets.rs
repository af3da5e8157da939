//! A UDP socket for each query, connected to its server from a port that the kernel has just picked at random.

use std::io::{self, ErrorKind};
use std::net::SocketAddr;
use std::sync::{Mutex, MutexGuard, OnceLock, PoisonError};

use dnscase_shared::evidence::Fate;
use socket2::{Domain, SockRef, Socket, Type};
use tokio::io::Interest;
use tokio::net::UdpSocket;

use super::{Failure, Unsent};

const MOST_IDLE: usize = 1024;

/// Making a socket costs more than its query does, so used ones are kept, with no port, for the next.
#[derive(Default)]
pub(super) struct Sockets {
    /// IPv4's and IPv6's.
    idle: Mutex<[Vec<UdpSocket>; 2]>,
    ports_are_released: OnceLock<bool>,
}

impl Sockets {
    fn idle(&self) -> MutexGuard<'_, [Vec<UdpSocket>; 2]> {
        self.idle.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// Connecting a UDP socket sends nothing, so a failure here is about our own routes.
    pub(super) fn connected_to(&self, server: SocketAddr) -> Result<UdpSocket, Failure> {
        let used = self.idle()[usize::from(server.is_ipv6())].pop();
        let socket = used.map_or_else(|| new_socket(server), Ok)?;
        SockRef::from(&socket).connect(&server.into()).map_err(unsent)?;
        Ok(socket)
    }

    pub(super) fn give_back(&self, socket: UdpSocket, server: SocketAddr) {
        // With no port nothing more can arrive, so if it is empty now, no old reply can reach the next query.
        let receive = || socket.try_io(Interest::READABLE, || SockRef::from(&socket).recv(&mut []));
        if self.release_port(&socket) && receive().is_err_and(|error| error.kind() == ErrorKind::WouldBlock) {
            let idle = &mut self.idle()[usize::from(server.is_ipv6())];
            idle.extend((idle.len() < MOST_IDLE).then_some(socket));
        }
    }

    /// Linux takes back the port of a socket that is disconnected. Where that is not seen to work, each is used once.
    fn release_port(&self, socket: &UdpSocket) -> bool {
        #[cfg(target_os = "linux")]
        if rustix::net::connect_unspec(socket).is_err() {
            return false;
        }
        *self.ports_are_released.get_or_init(|| socket.local_addr().is_ok_and(|address| address.port() == 0))
    }

    pub(super) fn close_idle(&self) {
        let idle = std::mem::take(&mut *self.idle());
        drop(idle);
    }
}

fn new_socket(server: SocketAddr) -> Result<UdpSocket, Failure> {
    let socket = Socket::new(Domain::for_address(server), Type::DGRAM, None).map_err(|error| {
        let lacks_family = server.is_ipv6() && Socket::new(Domain::IPV4, Type::DGRAM, None).is_ok();
        if lacks_family { Failure::Network(Fate::NoRoute) } else { Unsent::Other(error).into() }
    })?;
    Ok(socket.set_nonblocking(true).and_then(|()| UdpSocket::from_std(socket.into())).map_err(Unsent::Other)?)
}

pub(super) fn unsent(error: io::Error) -> Failure {
    use ErrorKind::{
        AddrNotAvailable, HostUnreachable, InvalidInput, NetworkDown, NetworkUnreachable, PermissionDenied,
    };
    match error.kind() {
        NetworkUnreachable | HostUnreachable | NetworkDown | AddrNotAvailable | PermissionDenied | InvalidInput => {
            Failure::Network(Fate::NoRoute)
        }
        _ => Unsent::Other(error).into(),
    }
}
