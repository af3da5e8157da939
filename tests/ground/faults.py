"""Zones whose servers mishandle letter case. Most kinds were reported against real servers."""

from __future__ import annotations

import asyncio
import random

import dns.message
import dns.rdatatype
import dns.rrset

from front import Query, Reply, has_capitals, render, respell
from scenario import FAIL, FLAGGED, Scenario


async def lowercases(q: Query) -> Reply:
    return respell(await q.forward(), q.spelled.lower())


async def replays_cached_spelling(q: Query) -> Reply:
    key = (q.spelled.lower(), q.type)
    return respell(await q.forward(), q.state.setdefault(key, q.spelled))


async def merges_concurrent_queries(q: Query) -> Reply:
    key = (q.spelled.lower(), q.type)
    first = q.state.setdefault(key, q.spelled)
    await asyncio.sleep(0.03)
    q.state.pop(key, None)
    return respell(await q.forward(), first)


async def lowercases_ptr(q: Query) -> Reply:
    return await (lowercases(q) if q.type == "PTR" else q.forward())


async def lowercases_over_tcp(q: Query) -> Reply:
    return await (lowercases(q) if q.tcp else q.forward())


async def lowercases_nxdomain(q: Query) -> Reply:
    reply = await q.forward()
    return respell(reply, q.spelled.lower()) if reply[3] & 15 == 3 else reply


async def lowercases_one_in_four(q: Query) -> Reply:
    return await (lowercases(q) if random.random() < 0.25 else q.forward())


async def omits_question(q: Query) -> Reply:
    reply = await q.parsed()
    if q.mixed:
        reply.question.clear()
    return render(reply)


async def host_is_case_sensitive(q: Query) -> Reply:
    return q.deny("NXDOMAIN") if has_capitals(q.host) else await q.forward()


async def zone_is_case_sensitive(q: Query) -> Reply:
    return q.refuse("REFUSED") if has_capitals(q.suffix) and not q.chaos else await q.forward()


async def mx_is_case_sensitive(q: Query) -> Reply:
    return q.deny("NOERROR") if q.mixed and q.type == "MX" else await q.forward()


async def challenge_is_case_sensitive(q: Query) -> Reply:
    hit = q.mixed and q.host.lower() == b"_acme-challenge"
    return q.deny("NXDOMAIN") if hit else await q.forward()


async def matches_only_as_stored(q: Query) -> Reply:
    miss = q.host.lower() == b"relay" and q.host != b"Relay"
    return q.deny("NXDOMAIN") if miss else await q.forward()


async def falls_through_to_default(q: Query) -> Reply:
    miss = q.mixed and q.host.lower() == b"www" and q.type == "A"
    return q.answer("198.51.100.99") if miss else await q.forward()


async def splits_the_rrset(q: Query) -> Reply:
    part = q.mixed and q.host.lower() == b"www" and q.type == "A"
    return q.answer("192.0.2.10") if part else await q.forward()


async def drops_mixed_case(q: Query) -> Reply:
    return None if q.mixed else await q.forward()


async def never_folds_z(q: Query) -> Reply:
    return q.refuse("REFUSED") if b"Z" in q.suffix else await q.forward()


async def folds_every_octet(q: Query) -> Reply:
    labels = (bytes(o | 0x20 if o != 0x5F else o for o in label) for label in q.name.labels)
    return await q.forward(b"".join(bytes([len(label)]) + label for label in labels))


async def given_host_is_case_sensitive(q: Query) -> Reply:
    return q.deny("NXDOMAIN") if q.host.lower() == b"a" and q.host != b"a" else await q.forward()


async def chaos_is_case_sensitive(q: Query) -> Reply:
    return q.refuse("REFUSED") if q.chaos and q.mixed else await q.forward()


def spoil_signatures(section: list[dns.rrset.RRset]) -> None:
    for rrset in section:
        if rrset.rdtype == dns.rdatatype.RRSIG:
            spoiled = [sig.replace(signature=sig.signature[::-1]) for sig in rrset]
            rrset.clear()
            for sig in spoiled:
                rrset.add(sig, 300)


async def signs_as_spelled(q: Query) -> Reply:
    reply = await q.parsed()
    if q.mixed:
        spoil_signatures(reply.answer)
    return render(reply)


async def omits_denial(q: Query) -> Reply:
    reply = await q.parsed()
    if q.mixed:
        proof = (dns.rdatatype.NSEC, dns.rdatatype.NSEC3)
        reply.authority[:] = [r for r in reply.authority if r.rdtype not in proof and r.covers not in proof]
    return render(reply)


async def hashes_as_spelled(q: Query) -> Reply:
    """Denies a type with well-signed NSEC3 records that belong to another name."""
    reply = await q.parsed()
    if q.mixed and reply.rcode() == 0 and not reply.answer and q.message.ednsflags:
        other = "mail" if q.host.lower() != b"mail" else "www"
        decoy = dns.message.make_query(f"{other}.{q.front.zone}", "HINFO", want_dnssec=True)
        proof = dns.message.from_wire(await q.front.ask_backend(decoy.to_wire(), True))
        reply.authority[:] = proof.authority
    return render(reply)


ECDSA = "ECDSAP256SHA256"
FAULTS = [
    Scenario("echo-lower", "the question comes back in lower case", FAIL, lowercases),
    Scenario("echo-cache", "a cache replays the first spelling it saw", FAIL, replays_cached_spelling),
    Scenario("echo-merge", "queries in flight together share one spelling", FAIL, merges_concurrent_queries),
    Scenario(
        "echo-ptr",
        "a firewall lowercases PTR questions only",
        FAIL,
        lowercases_ptr,
        origin="2.0.192.in-addr.arpa",
        records="1 PTR www.example.\n",
        witness=("1", "PTR"),
    ),
    Scenario("echo-tcp", "the question is lowercased over TCP only", FAIL, lowercases_over_tcp),
    Scenario(
        "echo-nxdomain",
        "the question is lowercased in NXDOMAIN only",
        FAIL,
        lowercases_nxdomain,
        witness=("nothing", "A"),
    ),
    Scenario("echo-pool", "one machine in four behind the address lowercases", FAIL, lowercases_one_in_four),
    Scenario("echo-absent", "replies to mixed case carry no question", FAIL, omits_question),
    Scenario("one-server", "only ns2 lowercases", FAIL, lowercases, only=("2",)),
    Scenario("one-family", "only ns1 over IPv6 lowercases", FAIL, lowercases, only=("1v6",), ipv6=True),
    Scenario(
        "child-only", "ns3 lowercases, and only the zone lists it", FAIL, lowercases, only=("3",), child_ns=(1, 2, 3)
    ),
    Scenario("host-nxdomain", "capitals in a host label give NXDOMAIN", FAIL, host_is_case_sensitive),
    Scenario("suffix-refused", "capitals in the zone's name give REFUSED", FAIL, zone_is_case_sensitive),
    Scenario("mx-nodata", "MX is empty for mixed case", FAIL, mx_is_case_sensitive, witness=("@", "MX")),
    Scenario(
        "acme-nxdomain",
        "the ACME challenge vanishes for mixed case",
        FAIL,
        challenge_is_case_sensitive,
        witness=("_acme-challenge", "TXT"),
    ),
    Scenario(
        "stored-capitals",
        "an MX target stored as Relay matches only so",
        FAIL,
        matches_only_as_stored,
        records="@ MX 20 Relay\nRelay A 192.0.2.26\n",
        witness=("relay", "A"),
    ),
    Scenario("other-data", "mixed case falls through to a default address", FAIL, falls_through_to_default),
    Scenario("split-rrset", "mixed case gets one of two addresses", FAIL, splits_the_rrset),
    Scenario("dropped", "mixed-case queries get no reply", FAIL, drops_mixed_case),
    Scenario("lazy", "folding stops one letter short, at Y", FAIL, never_folds_z),
    Scenario("overfold", "octets that are no letters fold too: ns\\017 finds ns1", FLAGGED, folds_every_octet),
    Scenario(
        "tahi",
        "a.example.com answers and A.example.com does not",
        FAIL,
        given_host_is_case_sensitive,
        origin="example.com",
        records="a A 192.168.1.10\n",
        args=("--name", "a.example.com/A"),
        witness=("a", "A"),
    ),
    Scenario("chaos", "version.bind in class CH is case-sensitive", FLAGGED, chaos_is_case_sensitive),
    Scenario("bogus-rrsig", "signatures fail for mixed case", FAIL, signs_as_spelled, signed=ECDSA),
    Scenario(
        "no-denial", "NSEC is left out for mixed case", FAIL, omits_denial, signed=ECDSA, witness=("nothing", "A")
    ),
    Scenario(
        "wrong-nsec3",
        "NSEC3 proves the wrong name for mixed case",
        FAIL,
        hashes_as_spelled,
        signed=f"{ECDSA} nsec3",
        witness=("www", "CAA"),
    ),
]
