//! A UDP socket for each query, connected to its server from a port that the kernel has just picked at random.

use std::io::ErrorKind;
use std::net::SocketAddr;
use std::sync::{Mutex, OnceLock};

use dnscase_shared::evidence::Fate;
use dnscase_shared::transport::Request;
use socket2::SockRef;
use tokio::io::Interest;
use tokio::net::UdpSocket;

use super::claims::{Claim, Claims};
use super::socket::{connect, new_socket, receive, send};
use super::{Failure, Id, Unsent, id_of, locked};

/// Two full batches.
const MOST_IDLE: usize = 1024;
/// With half of all ports claimed, one query in 65,536 finds none, and waits.
const DRAWS: usize = 16;

/// Making a socket costs more than its query does, so used ones are kept, with no port, for the next.
#[derive(Default)]
pub(super) struct OwnPorts {
    /// IPv4's and IPv6's.
    idle: Mutex<[Vec<UdpSocket>; 2]>,
    ports_are_released: OnceLock<bool>,
}

impl OwnPorts {
    pub(super) async fn exchange(&self, request: &Request, claims: &Claims) -> Result<Vec<u8>, Failure> {
        let id = id_of(&request.query);
        let (socket, claim) = self.draw(request.server, id, claims)?;
        send(&socket, &request.query)?;
        loop {
            match socket.async_io(Interest::READABLE | Interest::ERROR, || receive(&socket)).await {
                Ok(datagram) if id_of(&datagram) == id => {
                    claim.answered();
                    self.give_back(socket, request.server);
                    return Ok(datagram);
                }
                Ok(_) => {}
                Err(_) => {
                    claim.answered();
                    return Err(Failure::Network(Fate::Unreachable));
                }
            }
        }
    }

    fn draw<'a>(&self, server: SocketAddr, id: Id, claims: &'a Claims) -> Result<(UdpSocket, Claim<'a>), Failure> {
        for _ in 0..DRAWS {
            let socket = self.connected_to(server)?;
            match claims.claim(server, socket.local_addr().map_err(Unsent::Other)?.port(), id) {
                Some(claim) => return Ok((socket, claim)),
                None => self.give_back(socket, server),
            }
        }
        Err(Unsent::NoPort.into())
    }

    fn connected_to(&self, server: SocketAddr) -> Result<UdpSocket, Failure> {
        let used = locked(&self.idle)[usize::from(server.is_ipv6())].pop();
        let socket = match used {
            Some(socket) => socket,
            None => UdpSocket::from_std(new_socket(server)?.into()).map_err(Unsent::Other)?,
        };
        connect(&SockRef::from(&socket), server)?;
        Ok(socket)
    }

    fn give_back(&self, socket: UdpSocket, server: SocketAddr) {
        // With no port nothing more can arrive, so if it is empty now, no old reply can reach the next query.
        if self.release_port(&socket) && receive(&socket).is_err_and(|error| error.kind() == ErrorKind::WouldBlock) {
            // Otherwise the next query would begin with a read that finds nothing.
            let _ = socket.try_io(Interest::READABLE, || Err::<(), _>(ErrorKind::WouldBlock.into()));
            let idle = &mut locked(&self.idle)[usize::from(server.is_ipv6())];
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
        let idle = std::mem::take(&mut *locked(&self.idle));
        drop(idle);
    }
}
