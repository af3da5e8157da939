"""Forwarders and devices that the user names: the text must blame the box, and never rule case out."""

from __future__ import annotations

import dns.name

from faults import lowercases
from front import Behaviour, Query, Reply, has_capitals
from healthy import silent
from odd import GIVEN, forwarder
from scenario import FAIL, INCONCLUSIVE, PASS, Scenario
from stories import HEADLINE

RULES_CASE_OUT = "not because of capital|[Nn]ot about letter case|nothing to do with case"
UNJUDGED = "untested|- untested|- untested|-"


def blocks_lower_case(rcode: str) -> Behaviour:
    async def behave(q: Query) -> Reply:
        return await q.forward() if q.chaos or has_capitals(q.suffix) else q.deny(rcode)

    return forwarder(behave)


async def only_as_set(q: Query) -> Reply:
    return q.answer("192.0.2.80") if (q.host, q.type) == (b"MyPrinter", "A") and not has_capitals(q.suffix) else None


async def owner_in_capitals(q: Query) -> Reply:
    if (q.host.lower(), q.type) != (b"nas", "A"):
        return await q.forward()
    wire = q.answer("192.0.2.8")
    return wire.replace(b"\xc0\x0c", dns.name.Name(label.upper() for label in q.name.labels).to_wire() or b"", 1)


PRIVATE = [
    Scenario(
        "router",
        "a forwarder lowercases, and the domain is innocent",
        FAIL,
        forwarder(lowercases),
        typed="www.router.test",
        says=(HEADLINE + "{ns1}", "no-0x20-encode"),
        never=(r"router\.test mishandles", "Let.s Encrypt"),
        **GIVEN,
    ),
    Scenario(
        "mute",
        "a forwarder that randomises drops its upstream's replies",
        INCONCLUSIVE,
        silent,
        services=UNJUDGED,
        says=("upstream",),
        never=(RULES_CASE_OUT,),
        **GIVEN,
    ),
    Scenario(
        "blocker",
        "capitals get past a block",
        FAIL,
        blocks_lower_case("NXDOMAIN"),
        says=("block",),
        never=("stored capitals",),
        **GIVEN,
    ),
    Scenario(
        "device",
        "silent for all but the spelling that it was given",
        FAIL,
        only_as_set,
        typed="MyPrinter.device.test",
        never=("crashed",),
        **GIVEN,
    ),
    Scenario(
        "respelled",
        "the answer's owner comes in capitals, which some clients reject",
        PASS,
        forwarder(owner_in_capitals),
        records="nas A 192.0.2.8\n",
        typed="nas.respelled.test",
        says=(r"NAS\.RESPELLED\.TEST",),
        **GIVEN,
    ),
]
