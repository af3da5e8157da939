"""Zones and their machines, and the ways in which large providers arrange them. shapes.py explains the marks."""

from __future__ import annotations

import functools
import hashlib
import random
import struct
import zlib
from collections.abc import Iterable
from dataclasses import dataclass, field

from zone import AAAA, DNSKEY, DS, KEY_DATA, KEY_TAG, NS, SOA, TTL, A, Name, Zone, name, packed, wire, within


@dataclass
class Machine:
    address: str
    rtt: float
    zones: dict[Name, Zone] = field(default_factory=dict)
    fault: str = ""


class World:
    def __init__(self) -> None:
        self.zones: dict[Name, Zone] = {}
        self.hosts: dict[Name, list[Machine]] = {}
        self.shown: dict[Name, int] = {}
        self.machines: list[Machine] = []
        self.customers = 0

    def ns(self, *hosts: str, v4: int = 1, v6: int = 1, shown: int = 0) -> list[Name]:
        """Nameservers, each in a /24 and a /48 of its own. `shown` limits its addresses in a reply."""
        for host in map(name, hosts):
            if host not in self.hosts:
                high, low = divmod(len(self.hosts), 250)
                rtt = 0.010 + 0.140 * (zlib.crc32(wire(host)) % 1000 / 999) ** 2
                addresses = [f"127.{10 + high}.{low}.{last + 1}" for last in range(v4)]
                addresses += [f"fd53:{high + 1}:{low + 1}::{last + 1}" for last in range(v6)]
                self.hosts[host], self.shown[host] = [Machine(address, rtt) for address in addresses], shown
                self.machines += self.hosts[host]
        return [name(host) for host in hosts]

    def zone(
        self,
        apex: str,
        hosts: list[Name],
        denial: str = "",
        rrl: int = 0,
        lists_ns: bool = False,
        antique: bool = False,
    ) -> Zone:
        zone = self.zones.setdefault(
            name(apex), Zone(name(apex), hosts, denial, lists_ns=lists_ns, antique=antique, rrl=rrl)
        )
        zone.put("", SOA, [(hosts[0], name("hostmaster") + zone.apex, struct.pack("!5I", 1, 7200, 900, 1209600, TTL))])
        zone.put("", NS, lambda: [(host,) for host in random.sample(hosts, len(hosts))])
        return zone.put("", DNSKEY, [(KEY_DATA,)]) if denial else zone

    def enclosing(self, owner: Name) -> Zone:
        return next(self.zones[owner[start:]] for start in range(len(owner) + 1) if owner[start:] in self.zones)

    def put_addresses(self, zone: Zone, host: Name) -> None:
        for rtype in (A, AAAA):
            members = [packed(each.address) for each in self.hosts[host] if (":" in each.address) == (rtype == AAAA)]
            if members:
                zone.put(
                    host, rtype, functools.partial(random.sample, members, min(self.shown[host] or 99, len(members)))
                )

    def link(self) -> None:
        """Delegates each zone. A parent has glue for every host below it, siblings included, and for no other [rec]."""
        for host in self.hosts:
            self.put_addresses(self.enclosing(host), host)
        for zone in self.zones.values():
            parent = self.enclosing(zone.apex[1:])
            for host in zone.hosts:
                for machine in self.hosts[host]:
                    machine.zones[zone.apex] = zone
                if within(host, parent.apex):
                    self.put_addresses(parent, host)
            if zone.apex:
                parent.put(zone.apex, NS, zone.nodes[zone.apex][NS])
                if zone.denial and parent.denial:
                    digest = hashlib.sha256(wire(zone.apex) + KEY_DATA).digest()
                    parent.put(zone.apex, DS, [(struct.pack("!HBB", KEY_TAG, 13, 2) + digest,)])

    def route53(self, apex: str, also: Iterable[Name] = ()) -> Zone:
        """Four hosts under four top-level domains. Each is in one of 64 zones, which has four hosts of its own [rec].

        The addresses are dual-stack [rec for the inner hosts, mem for the outer], and answers list the NS set [seen].
        """
        self.customers += 1
        hosts = list(also)
        for stripe, top in enumerate(("com", "net", "org", "co.uk")):
            number = zlib.crc32(f"{apex}{top}".encode()) % 512
            domain = f"clouddns-{number // 8:02}.{top}"
            hosts += self.ns(f"ns-{512 * stripe + number}.{domain}")
            self.zone(
                domain, self.ns(*(f"g-ns-{512 * each + number // 8}.{domain}" for each in range(4))), lists_ns=True
            )
        return self.zone(apex, hosts, lists_ns=True)

    def azure(self, apex: str, number: int, also: Iterable[Name] = ()) -> Zone:
        """Four hosts under four top-level domains, each in a zone with four dual-stack hosts [rec].

        Their own IPv6 is [mem].
        """
        hosts = list(also)
        for rank, top in enumerate(("com", "net", "org", "info"), 1):
            hosts += self.ns(f"ns{rank}-{number:02}.sky-dns.{top}")
            self.zone(f"sky-dns.{top}", self.ns(*(f"ns{rank}-{each}a.sky-dns.{top}" for each in range(1, 5))))
        return self.zone(apex, hosts)
