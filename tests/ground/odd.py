"""Servers that are no textbook authority, and faults that hide behind something else."""

from __future__ import annotations

import random
import time
import zlib
from typing import Any

import dns.flags
import dns.message
import dns.rcode
import dns.rrset

from faults import host_is_case_sensitive, lowercases
from front import Behaviour, Query, Reply, faithful, render
from paths import balancer, sensitive_balancer, sound
from scenario import FAIL, NOT_FAIL, PASS, Scenario


def pool_of(size: int, given: int) -> list[str]:
    return [f"198.51.100.{n}" for n in random.sample(range(1, size + 1), given)]


async def pool_falls_to_default(q: Query) -> Reply:
    if q.type != "A" or q.host.lower() != b"www":
        return await q.forward()
    return q.answer("203.0.113.99") if q.mixed else q.answer(*pool_of(200, 8))


async def hashes_the_spelling(q: Query) -> Reply:
    if q.type not in ("A", "AAAA") or q.host.lower() not in (b"", b"www"):
        return await q.forward()
    member = zlib.adler32(zlib.crc32(q.spelled).to_bytes(4, "big")) % 16 + 1
    return q.answer(f"198.51.100.{member}" if q.type == "A" else f"2001:db8::{member}")


def empties(host: bytes, rtype: str) -> Behaviour:
    async def behave(q: Query) -> Reply:
        return q.deny("NOERROR") if q.mixed and (q.host.lower(), q.type) == (host, rtype) else await q.forward()

    return behave


async def capital_targets(q: Query) -> Reply:
    if q.type != "NS" or q.host:
        return await empties(b"", "TXT")(q)
    return q.answer(*(f"NS{n}.{q.front.zone}" for n in (1, 2, 3, 4)))


def over_tcp_only(behind: Behaviour) -> Behaviour:
    async def behave(q: Query) -> Reply:
        if q.tcp:
            return await behind(q)
        reply = dns.message.make_response(q.message)
        reply.flags |= dns.flags.TC
        return reply.to_wire()

    return behave


def drops_beyond(rate: int, behind: Behaviour = faithful) -> Behaviour:
    async def behave(q: Query) -> Reply:
        now = time.monotonic()
        credit, then = q.state.get("bucket", (rate, now))
        credit = min(rate, credit + (now - then) * rate)
        q.state["bucket"] = (credit - 1 if credit >= 1 else credit, now)
        return await behind(q) if credit >= 1 else None

    return behave


def forwarder(behind: Behaviour) -> Behaviour:
    """Answers only when recursion is desired, and never with authority."""

    async def behave(q: Query) -> Reply:
        if not q.message.flags & dns.flags.RD:
            return q.refuse("REFUSED")
        reply = await behind(q)
        assert isinstance(reply, bytes)
        return reply[:2] + bytes([reply[2] & ~0x04, reply[3] | 0x80]) + reply[4:]

    return behave


def knows_only_app(sensitive: bool) -> Behaviour:
    async def behave(q: Query) -> Reply:
        if (q.host.lower(), q.type) != (b"app", "A"):
            return None
        return q.deny("NXDOMAIN") if sensitive and q.mixed else q.answer("198.51.100.7")

    return behave


async def refers_upward(q: Query) -> Reply:
    reply = await q.parsed()
    if q.mixed and q.host.lower() == b"www":
        reply.authority[:] = [dns.rrset.from_text(".", 300, "IN", "NS", "root.nic.test.")]
        reply.additional.clear()
    return render(reply)


async def forgets_the_glue(q: Query) -> Reply:
    reply = await q.parsed()
    if q.mixed and not reply.flags & dns.flags.AA:
        reply.additional.clear()
    return render(reply)


async def denies_the_name_for_a_type(q: Query) -> Reply:
    reply = await q.parsed()
    if reply.rcode() == dns.rcode.NOERROR and not reply.answer:
        reply.set_rcode(dns.rcode.NXDOMAIN)
    return render(reply)


async def lacks_the_delegation(q: Query) -> Reply:
    return q.deny("NXDOMAIN") if q.host.lower().endswith(b"shop") else await q.forward()


CAPITAL_TARGETS = "".join(f"@ MX 2{n} MX{n}\nMX{n} A 192.0.2.3{n}\n" for n in range(8))
GIVEN: dict[str, Any] = {"parent_ns": (1,), "child_ns": (1,), "args": ("--ns", "{ns1}")}
ODD = [
    Scenario(
        "pool-falls", "www is 8 of 200 in lower case, and one parking address otherwise", FAIL, pool_falls_to_default
    ),
    Scenario(
        "crowded",
        "the apex has no TXT for mixed case, beside many NS and MX hosts in capitals",
        FAIL,
        capital_targets,
        records=CAPITAL_TARGETS,
        witness=("@", "TXT"),
        child_ns=(1, 2, 3, 4),
    ),
    Scenario(
        "typed-txt",
        "the typed host has only TXT, and not for mixed case",
        FAIL,
        empties(b"token", "TXT"),
        records='token TXT "x"\n',
        typed="token.typed-txt.test",
        witness=("token", "TXT"),
    ),
    Scenario(
        "behind-tc",
        "all UDP is truncated, and over TCP the apex has no TXT for mixed case",
        FAIL,
        over_tcp_only(empties(b"", "TXT")),
        witness=("@", "TXT"),
    ),
    Scenario(
        "behind-limit", "a fault behind a limit of 10 queries a second", FAIL, drops_beyond(10, host_is_case_sensitive)
    ),
    Scenario(
        "referral-up",
        "for mixed case, the referral for www points at the root",
        FAIL,
        refers_upward,
        needs=(sound("www.referral-up.test"),),
    ),
    Scenario(
        "referral-glue",
        "for mixed case, the referral for www lacks the glue it needs",
        FAIL,
        forgets_the_glue,
        needs=(sound("www.referral-glue.test"),),
    ),
    Scenario(
        "lone-balancer",
        "the typed name is a balancer with no SOA, which refuses capitals",
        FAIL,
        sensitive_balancer,
        origin="www.lone.test",
        witness=("@", "A"),
        needs=(sound("lone.test"),),
    ),
    Scenario(
        "deep-balancer",
        "a balancer that is silent but for one name misses capitals",
        FAIL,
        knows_only_app(True),
        origin="gslb.deep.test",
        typed="app.gslb.deep.test",
        witness=("app", "A"),
        needs=(sound("deep.test"),),
    ),
    Scenario("forwarder-echo", "a forwarder given with --ns lowercases", FAIL, forwarder(lowercases), **GIVEN),
    Scenario(
        "forwarder-lookup",
        "a forwarder given with --ns misses capitals",
        FAIL,
        forwarder(host_is_case_sensitive),
        **GIVEN,
    ),
    Scenario("forwarder", "a sound forwarder given with --ns", PASS, forwarder(faithful), **GIVEN),
    Scenario(
        "sound-balancer",
        "the typed name is a sound balancer with no SOA",
        PASS,
        balancer,
        origin="www.plain.test",
        witness=("@", "A"),
        needs=(sound("plain.test"),),
    ),
    Scenario(
        "quiet-balancer",
        "a sound balancer that is silent but for one name",
        PASS,
        knows_only_app(False),
        origin="gslb.quiet.test",
        typed="app.gslb.quiet.test",
        witness=("app", "A"),
        needs=(sound("quiet.test"),),
    ),
    Scenario(
        "absent-type",
        "an absent type gets NXDOMAIN in any spelling",
        PASS,
        denies_the_name_for_a_type,
        typed="www.absent-type.test",
    ),
    Scenario("tcp-only", "all UDP is truncated", PASS, over_tcp_only(faithful)),
    Scenario("hard-limit", "queries beyond 10 a second are dropped", PASS, drops_beyond(10)),
    Scenario("hashed-pool", "the spelling picks one of 16 working addresses", NOT_FAIL, hashes_the_spelling),
    Scenario(
        "stale-parent",
        "the parent's first server lacks the delegation in any spelling",
        NOT_FAIL,
        faithful,
        origin="shop.stale.test",
        needs=(sound("stale.test", behaviour=lacks_the_delegation, only=("1",)),),
    ),
    Scenario(
        "stale-parent-2",
        "the same, with its second server",
        NOT_FAIL,
        faithful,
        origin="shop.late.test",
        needs=(sound("late.test", behaviour=lacks_the_delegation, only=("2",)),),
    ),
]
