//! A few UDP source ports for all queries, since a home router or a carrier's NAT has few to give.
//!
//! Each port has a socket for each server that it is asking. Those sockets are connected, so the kernel sorts replies
//! by their source and reports ICMP errors. Queries that meet on one socket have different IDs.

use std::collections::HashMap;
use std::io::{self, ErrorKind};
use std::net::{IpAddr, Ipv4Addr, Ipv6Addr, SocketAddr};
use std::num::NonZeroUsize;
use std::sync::{Arc, Mutex};

use dnscase_shared::evidence::Fate;
use lru::LruCache;
use socket2::{SockRef, Socket};
use tokio::io::Interest;
use tokio::net::UdpSocket;
use tokio::sync::oneshot;

use super::claims::{Claim, Claims};
use super::socket::{connect, new_socket, receive, send};
use super::{Failure, Id, Unsent, id_of, locked};

/// Linux's default receive buffer holds 90 replies of 1,232 octets, and 24 of 4,096.
const MOST_ON_A_SOCKET: usize = 24;
/// Ten times the addresses of a large check. One that is forgotten starts again at the first port.
const MOST_SERVERS: NonZeroUsize = NonZeroUsize::new(4096).unwrap();

pub(super) struct FewPorts(Mutex<Table>);

struct Table {
    /// Each with a socket that keeps it from other programs.
    ports: Vec<(u16, std::net::UdpSocket)>,
    /// The position of each server's next port. A cluster picks its machine by the port, so a server meets them all.
    turns: LruCache<SocketAddr, usize>,
    /// By own port and server, for as long as a query waits there.
    links: HashMap<(u16, SocketAddr), Arc<Link>>,
}

/// A socket, and the queries that wait on it.
struct Link {
    socket: UdpSocket,
    waiting: Mutex<HashMap<Id, oneshot::Sender<Vec<u8>>>>,
}

/// One query's place on a link.
pub(super) struct Place<'a> {
    table: &'a Mutex<Table>,
    key: (u16, SocketAddr),
    link: Arc<Link>,
    id: Id,
}

impl FewPorts {
    /// Holds fewer, or none, where sockets cannot share a port.
    pub(super) fn new(count: usize) -> Self {
        let hold = || {
            // The port is shared only once it is bound, or the kernel might pick one that another process shares.
            let holder = std::net::UdpSocket::bind((Ipv4Addr::UNSPECIFIED, 0))?;
            share_port(&SockRef::from(&holder))?;
            io::Result::Ok((holder.local_addr()?.port(), holder))
        };
        let ports = (0..count).map_while(|_| hold().ok()).collect();
        Self(Mutex::new(Table { ports, turns: LruCache::new(MOST_SERVERS), links: HashMap::new() }))
    }

    /// `None` if no port can take this query now.
    pub(super) fn place<'a>(
        &'a self,
        server: SocketAddr,
        id: Id,
        claims: &'a Claims,
    ) -> Result<Option<(Place<'a>, Claim<'a>)>, Failure> {
        let mut table = locked(&self.0);
        let Table { ports, turns, links } = &mut *table;
        let turn = turns.get_or_insert_mut(server, || 0);
        for _ in 0..ports.len() {
            let port = ports[*turn].0;
            *turn = (*turn + 1) % ports.len();
            let open = links.get(&(port, server)).cloned();
            if open.as_ref().is_some_and(|link| locked(&link.waiting).len() >= MOST_ON_A_SOCKET) {
                continue;
            }
            let Some(claim) = claims.claim(server, port, id) else { continue };
            let Some(link) = open.map_or_else(|| Link::open(port, server), |link| Ok(Some(link)))? else { continue };
            links.insert((port, server), link.clone());
            return Ok(Some((Place { table: &self.0, key: (port, server), link, id }, claim)));
        }
        Ok(None)
    }
}

#[cfg(unix)]
fn share_port(socket: &Socket) -> io::Result<()> {
    socket.set_reuse_port(true)
}

#[cfg(not(unix))]
fn share_port(_: &Socket) -> io::Result<()> {
    Err(ErrorKind::Unsupported.into())
}

impl Link {
    /// `None` if another program has this port, as it may over IPv6.
    fn open(port: u16, server: SocketAddr) -> Result<Option<Arc<Self>>, Failure> {
        let socket = new_socket(server)?;
        let any: IpAddr = if server.is_ipv4() { Ipv4Addr::UNSPECIFIED.into() } else { Ipv6Addr::UNSPECIFIED.into() };
        if share_port(&socket).and_then(|()| socket.bind(&SocketAddr::new(any, port).into())).is_err() {
            return Ok(None);
        }
        connect(&socket, server)?;
        let socket = UdpSocket::from_std(socket.into()).map_err(Unsent::Other)?;
        Ok(Some(Arc::new(Self { socket, waiting: Mutex::default() })))
    }

    /// Hands what has come to the queries that it answers. `WouldBlock` says that nothing is left.
    fn deliver(&self) -> io::Result<()> {
        let (mut waiting, mut is_unreachable, mut outcome) = (locked(&self.waiting), false, Ok(()));
        // The bound keeps a flood from holding up every other query.
        for _ in 0..2 * MOST_ON_A_SOCKET {
            match receive(&self.socket) {
                Ok(datagram) => drop(waiting.remove(&id_of(&datagram)).map(|asker| asker.send(datagram))),
                Err(error) if error.kind() == ErrorKind::WouldBlock => {
                    outcome = Err(error);
                    break;
                }
                Err(_) => is_unreachable = true,
            }
        }
        // The kernel keeps one error for a socket, however many of its queries were refused.
        if is_unreachable {
            waiting.clear();
        }
        outcome
    }
}

impl Place<'_> {
    pub(super) async fn exchange(self, query: &[u8], claim: Claim<'_>) -> Result<Vec<u8>, Failure> {
        let link = &self.link;
        // What came before the query is no reply to it. Until it was connected, the socket took datagrams from anyone.
        let _ = link.deliver();
        send(&link.socket, query)?;
        let (sender, mut receiver) = oneshot::channel();
        locked(&link.waiting).insert(self.id, sender);
        loop {
            tokio::select! {
                biased;
                reply = &mut receiver => {
                    let reply = reply.map_err(|_| Failure::Network(Fate::Unreachable))?;
                    claim.answered();
                    return Ok(reply);
                }
                read = link.socket.async_io(Interest::READABLE | Interest::ERROR, || link.deliver()) => {
                    read.map_err(Unsent::Other)?;
                }
            }
        }
    }
}

impl Drop for Place<'_> {
    fn drop(&mut self) {
        let mut table = locked(self.table);
        locked(&self.link.waiting).remove(&self.id);
        let is_last = Arc::strong_count(&self.link) == 2;
        if is_last {
            table.links.remove(&self.key);
        }
    }
}
