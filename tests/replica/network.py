"""Serves a world on port 53, through a network that may lose or police packets."""

from __future__ import annotations

import argparse
import asyncio
import collections
import contextlib
import functools
import random
import socket
import struct
import subprocess
import time

from world import Machine, World
from zone import (
    AA,
    AAAA,
    CNAME,
    DS,
    FORMERR,
    MX,
    NOTIMP,
    NS,
    NXDOMAIN,
    OPT,
    PTR,
    QR,
    REFUSED,
    SOA,
    TC,
    TTL,
    TXT,
    A,
    Name,
    Record,
    text,
    within,
)  # fmt: skip


def render(query: bytes, end: int, flags: int, sections: list[list[Record]], opt: bytes, room: int) -> bytes:
    """Names are compressed against the question, and so follow its spelling. Glue that does not fit is left out."""
    message, offsets, at = bytearray(query[:end]), {}, 12
    asked = read_name(query)[0]
    for start, label in enumerate(asked):
        offsets[asked[start:]], at = at, at + 1 + len(label)

    def write(part: bytes | Name) -> None:
        if isinstance(part, bytes):
            return message.extend(part)
        for start, label in enumerate(part):
            if part[start:] in offsets:
                return message.extend(struct.pack("!H", 0xC000 | offsets[part[start:]]))
            offsets[part[start:]] = len(message)
            message.extend(bytes([len(label)]) + label)
        message.append(0)

    counts = [0, 0, 0]
    for section, records in enumerate(sections):
        for record in records:
            before = len(message)
            write(record.owner)
            write(struct.pack("!HHIH", record.rtype, 1, TTL, 0))
            data_at = len(message)
            for part in record.data:
                write(part)
            struct.pack_into("!H", message, data_at - 2, len(message) - data_at)
            if len(message) + len(opt) > room and section < 2:
                return render(query, end, flags | TC, [], opt, room)
            if len(message) + len(opt) > room:
                del message[before:]
                # RFC 9471, section 3.1.
                flags |= TC * (not flags & AA and within(record.owner, sections[1][0].owner))
                break
            counts[section] += 1
    struct.pack_into(
        "!5H", message, 2, QR | flags | (query[2] & 1) << 8, 1, counts[0], counts[1], counts[2] + bool(opt)
    )
    return bytes(message) + opt


def read_name(query: bytes) -> tuple[Name, int]:
    labels, at = [], 12
    while query[at]:
        labels.append(query[at + 1 : at + 1 + query[at]].lower())
        at += 1 + query[at]
    return tuple(labels), at + 1


class Network:
    """Serves a world, and logs when each address was asked."""

    def __init__(self, world: World, options: argparse.Namespace) -> None:
        self.world, self.options = world, options
        self.log: list[tuple[float, str]] = []
        self.paid_until = 0.0
        self.ports: dict[int, float] = {}
        self.rates: collections.Counter[tuple[object, ...]] = collections.Counter()

    def reply(self, machine: Machine, query: bytes, over_tcp: bool) -> bytes | None:
        self.log.append((time.monotonic(), machine.address))
        if (":" in machine.address and self.options.ipv6 == "silent") or (not over_tcp and self.is_lost()):
            return None
        owner, at = read_name(query)
        (rtype, rclass), end = struct.unpack_from("!HH", query, at), at + 4
        size, dnssec = struct.unpack_from("!H2xB", query, end + 3) if query[11] else (0, 0)
        opt = struct.pack("!BHHHBBH", 0, OPT, 1232, 0, dnssec, 0, 0) if query[11] else b""
        room = 65535 if over_tcp else max(512, min(size, 1232))
        above = (owner[start:] for start in range(rtype == DS and bool(owner), len(owner) + 1))
        zone = next((machine.zones[apex] for apex in above if apex in machine.zones), machine.zones.get(owner))
        if zone is None or rclass != 1:
            return render(query, end, REFUSED, [], opt, room)
        if zone.antique and (opt or any(b"_" in label for label in owner)):
            return query[:2] + struct.pack("!5H", QR | FORMERR, 0, 0, 0, 0)
        if zone.antique and rtype not in (A, AAAA, NS, CNAME, SOA, PTR, MX, TXT):
            return render(query, end, NOTIMP, [], opt, room)
        if machine.fault == "nxdomain" and query[12:at] != query[12:at].lower():
            return render(query, end, AA | NXDOMAIN, [[], zone.get(zone.apex, SOA)], opt, room)
        if machine.fault == "lower":
            query = query[:12] + query[12:at].lower() + query[at:]
        flags, *sections = zone.look_up(owner, rtype, bool(dnssec))
        if zone.rrl and not over_tcp:
            # As BIND counts: referrals by their cut, NXDOMAIN by the zone, and empty answers by the name.
            kind = (owner, rtype) if sections[0] else owner if flags == AA else (sections[1][0].owner, flags)
            key = (machine.address, int(time.monotonic()), kind)
            self.rates[key] += 1
            if self.rates[key] > zone.rrl:
                return render(query, end, flags | TC, [], opt, room) if self.rates[key] % 2 else None
        return render(query, end, flags, sections, opt, room)

    def is_lost(self) -> bool:
        if rate := self.options.police:
            now = time.monotonic()
            if self.paid_until > now + 0.5:
                return True
            self.paid_until = max(now, self.paid_until) + 1 / rate
        return bool(random.random() < self.options.loss)

    def has_port(self, port: int) -> bool:
        """A NAT with so many ports, each of which it keeps for 30 s."""
        now = time.monotonic()
        while self.ports and now - next(iter(self.ports.values())) > 30:
            del self.ports[next(iter(self.ports))]
        if self.ports.pop(port, None) is None and len(self.ports) >= self.options.ports:
            return False
        self.ports[port] = now
        return True

    def delay(self, machine: Machine) -> float:
        return machine.rtt * random.uniform(1, 1.1)

    def on_datagrams(self, machine: Machine, udp: socket.socket) -> None:
        with contextlib.suppress(BlockingIOError, ConnectionError, IndexError, struct.error):
            while True:
                query, client = udp.recvfrom(4096)
                if self.has_port(client[1]) and (reply := self.reply(machine, query, False)):
                    asyncio.get_running_loop().call_later(self.delay(machine), udp.sendto, reply, client)

    async def on_stream(self, machine: Machine, reader: asyncio.StreamReader, writer: asyncio.StreamWriter) -> None:
        with (
            contextlib.suppress(EOFError, OSError, IndexError, struct.error, asyncio.CancelledError),
            contextlib.closing(writer),
        ):
            while True:
                query = await reader.readexactly(int.from_bytes(await reader.readexactly(2), "big"))
                if reply := self.reply(machine, query, True):
                    await asyncio.sleep(2 * self.delay(machine))
                    writer.write(struct.pack("!H", len(reply)) + reply)

    async def start(self) -> None:
        machines = [each for each in self.world.machines if ":" not in each.address or self.options.ipv6 != "none"]
        commands = [
            "link set lo up",
            *(f"address add {each.address}/128 dev lo nodad" for each in machines if ":" in each.address),
        ]
        subprocess.run(["ip", "-batch", "-"], input="\n".join(commands), text=True, check=True)
        for machine in machines:
            udp = socket.socket(socket.AF_INET6 if ":" in machine.address else socket.AF_INET, socket.SOCK_DGRAM)
            udp.setblocking(False)
            udp.bind((machine.address, 53))
            asyncio.get_running_loop().add_reader(udp, self.on_datagrams, machine, udp)
            await asyncio.start_server(functools.partial(self.on_stream, machine), machine.address, 53)

    def hints(self) -> str:
        lines = []
        for host in self.world.zones[()].hosts:
            lines.append(f". 3600 NS {text(host)}")
            lines += [
                f"{text(host)} 3600 {'AAAA' if ':' in each.address else 'A'} {each.address}"
                for each in self.world.hosts[host]
            ]
        return "\n".join(lines) + "\n"
