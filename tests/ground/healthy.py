"""Zones with no case fault, many of them made to look as if they had one."""

from __future__ import annotations

import random

import dns.rdatatype

from front import Query, Reply, faithful, render
from scenario import INCONCLUSIVE, NOT_FAIL, PASS, WARN, Scenario


async def balances_load(q: Query) -> Reply:
    if q.type == "A" and q.host.lower() in (b"", b"www"):
        return q.answer(f"198.51.100.{random.randint(1, 8)}")
    return await q.forward()


async def counts_down(q: Query) -> Reply:
    reply = await q.parsed()
    q.state["serial"] = serial = q.state.get("serial", 0) + 1
    for rrset in reply.answer + reply.authority:
        if rrset.rdtype == dns.rdatatype.SOA:
            soa = rrset[0].replace(serial=serial)
            rrset.clear()
            rrset.add(soa)
        rrset.ttl = random.randint(1, 300)
    return render(reply)


async def loses_a_fifth(q: Query) -> Reply:
    return None if not q.tcp and random.random() < 0.2 else await q.forward()


async def drops_newer_types(q: Query) -> Reply:
    return None if q.type in ("CAA", "HTTPS", "TYPE65", "DNSKEY") else await q.forward()


async def sends_a_stray_first(q: Query) -> Reply:
    reply = await q.forward()
    stray = bytes([reply[0] ^ 0x55]) + q.refuse("REFUSED")[1:].lower()
    return reply if q.tcp else [stray, reply, reply]


async def silent(q: Query) -> Reply:
    return None


async def lame(q: Query) -> Reply:
    return q.refuse("REFUSED")


CAPITALS = "@ MX 20 Relay.Example.NET.\n@ MX 30 BackUp\nBackUp A 192.0.2.27\nautodiscover CNAME WWW\n"
LONG_TXT = "".join(f'@ TXT "{n}{"x" * 240}"\n' for n in range(8))
HEALTHY = [
    Scenario("bind", "BIND", PASS, software="bind", records=CAPITALS, ipv6=True),
    Scenario("nsd", "NSD", PASS, software="nsd", records=CAPITALS),
    Scenario("knot", "Knot DNS", PASS, software="knot", records=CAPITALS),
    Scenario("powerdns", "PowerDNS", PASS, software="powerdns", records=CAPITALS),
    Scenario("gdnsd", "gdnsd, with www drawn from a weighted pool", PASS, software="gdnsd"),
    Scenario("tinydns", "tinydns: no TCP, no EDNS", NOT_FAIL, software="tinydns"),
    Scenario(
        "bind-nsec",
        "BIND, RSA and NSEC, capitals in the zone file",
        PASS,
        software="bind",
        signed="RSASHA256",
        records=CAPITALS,
    ),
    Scenario("nsd-nsec3", "NSD, Ed25519 and NSEC3", PASS, software="nsd", signed="ED25519 nsec3"),
    Scenario("knot-online", "Knot signs each reply and denies with minimal NSEC", PASS, software="knot-online"),
    Scenario("powerdns-narrow", "PowerDNS signs live with narrow NSEC3", PASS, software="powerdns-narrow"),
    Scenario("rate-limited", "BIND with response rate limiting at 5 a second", PASS, software="bind-rrl"),
    Scenario("wildcard", "a wildcard answers every name", PASS, faithful, records="* A 192.0.2.80\n"),
    Scenario("glueless", "nameservers live in another zone", PASS, faithful, glueless=True),
    Scenario("truncated", "TXT does not fit in a datagram", PASS, faithful, records=LONG_TXT),
    Scenario("balanced", "each query gets one of eight addresses", PASS, balances_load),
    Scenario("ticking", "the serial and the TTLs change with every reply", PASS, counts_down),
    Scenario("lossy", "a fifth of all datagrams is lost", NOT_FAIL, loses_a_fifth),
    Scenario("old-firewall", "CAA, HTTPS and DNSKEY are dropped in any spelling", NOT_FAIL, drops_newer_types),
    Scenario("stray", "a reply with another ID comes first, the real one twice", PASS, sends_a_stray_first),
    Scenario("one-down", "ns2 never answers", WARN, silent, only=("2",)),
    Scenario("one-lame", "ns2 refuses every query", WARN, lame, only=("2",)),
    Scenario("all-down", "no server answers", INCONCLUSIVE, silent),
    Scenario(
        "eight",
        "four dual-stack servers: the zone that is timed",
        PASS,
        faithful,
        parent_ns=(1, 2, 3, 4),
        child_ns=(1, 2, 3, 4),
        ipv6=True,
    ),
]
