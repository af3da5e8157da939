//! Puts a nameserver on real sockets. It serves until the runtime ends.

use std::io;
use std::net::{Ipv4Addr, SocketAddr};
use std::sync::{Arc, Mutex};
use std::time::SystemTime;

use tokio::io::{AsyncReadExt, AsyncWriteExt};
use tokio::net::{TcpListener, TcpStream, UdpSocket};

use crate::Nameserver;

/// A port that is free for UDP may be taken for TCP.
const PORT_TRIES: usize = 20;

/// On a free port of 127.0.0.1, over UDP and TCP.
pub async fn listen(nameserver: Nameserver) -> io::Result<SocketAddr> {
    listen_on((Ipv4Addr::LOCALHOST, 0).into(), nameserver).await
}

pub async fn listen_on(address: SocketAddr, nameserver: Nameserver) -> io::Result<SocketAddr> {
    let mut tries = 0;
    let (udp, tcp) = loop {
        let udp = UdpSocket::bind(address).await?;
        match TcpListener::bind(udp.local_addr()?).await {
            Err(_) if tries < PORT_TRIES => tries += 1,
            tcp => break (udp, tcp?),
        }
    };
    let (address, nameserver) = (udp.local_addr()?, Arc::new(Mutex::new(nameserver)));
    let for_tcp = nameserver.clone();
    tokio::spawn(async move {
        while let Ok((stream, _)) = tcp.accept().await {
            tokio::spawn(serve_connection(stream, for_tcp.clone()));
        }
    });
    tokio::spawn(async move {
        let mut buffer = [0; 2048];
        loop {
            if let Ok((len, client)) = udp.recv_from(&mut buffer).await
                && let Some(reply) = respond(&nameserver, &buffer[..len], false)
            {
                let _ = udp.send_to(&reply, client).await;
            }
        }
    });
    Ok(address)
}

async fn serve_connection(mut stream: TcpStream, nameserver: Arc<Mutex<Nameserver>>) -> io::Result<()> {
    loop {
        let mut query = vec![0; stream.read_u16().await?.into()];
        stream.read_exact(&mut query).await?;
        if let Some(reply) = respond(&nameserver, &query, true) {
            stream.write_all(&[&(reply.len() as u16).to_be_bytes(), &reply[..]].concat()).await?;
        }
    }
}

fn respond(nameserver: &Mutex<Nameserver>, query: &[u8], tcp: bool) -> Option<Vec<u8>> {
    nameserver.lock().ok()?.respond(query, tcp, SystemTime::UNIX_EPOCH.elapsed().unwrap_or_default())
}
