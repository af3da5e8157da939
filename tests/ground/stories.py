"""The verdict is not enough: the text must name the right party, cause and harm, and claim only what was seen."""

from __future__ import annotations

import random

import dns.edns
import dns.message

from faults import host_is_case_sensitive, lowercases, mx_is_case_sensitive
from front import Behaviour, Query, Reply, render, respell
from healthy import lame, silent
from paths import sound
from scenario import FAIL, FLAGGED, INCONCLUSIVE, NOT_FAIL, PASS, Scenario

HEADLINE = "^[^¶]*"


async def lowercases_and_loses_mx(q: Query) -> Reply:
    wire = await mx_is_case_sensitive(q)
    return respell(wire, q.spelled.lower()) if isinstance(wire, bytes) else wire


async def lowercases_and_fails_caa(q: Query) -> Reply:
    return q.refuse("NOTIMP") if q.type == "CAA" else await lowercases(q)


async def first_only_over_tcp(q: Query) -> Reply:
    return await (q.forward() if q.front.address.endswith(".1") and not q.tcp else host_is_case_sensitive(q))


def cluster(faulty: str, size: int = 4, overloads_after: int = 0) -> Behaviour:
    """Machines behind one address, taken at random. Each gives its name as NSID, and one misses capitals."""

    async def behave(q: Query) -> Reply:
        machine = random.choice([faulty, *(f"sound-{n}" for n in range(1, size))])
        if machine == faulty and 0 < overloads_after < q.front.counts[q.front.address]:
            return None
        wire = await (host_is_case_sensitive(q) if machine == faulty else q.forward())
        if not isinstance(wire, bytes) or all(option.otype != dns.edns.NSID for option in q.message.options):
            return wire
        reply = dns.message.from_wire(wire)
        reply.use_edns(0, reply.ednsflags, options=[dns.edns.GenericOption(dns.edns.NSID, machine.encode())])
        return render(reply)

    return behave


STORIES = [
    Scenario(
        "echo-and-mx",
        "a lost echo slows all, and only MX is lost",
        FAIL,
        lowercases_and_loses_mx,
        never=("renewal can fail", "Website Can fail"),
    ),
    Scenario(
        "echo-and-caa",
        "a lost echo, and CAA fails in any spelling",
        FAIL,
        lowercases_and_fails_caa,
        services="case case outage",
        never=("no pattern",),
    ),
    Scenario(
        "two-causes",
        "one address fails only over TCP, and the other always",
        FAIL,
        first_only_over_tcp,
        says=("wrong answer",),
    ),
    Scenario(
        "one-lame", "one server of two refuses, and everything works", NOT_FAIL, lame, only=("2",), services="ok ok ok"
    ),
    Scenario(
        "dead-host",
        "the servers are up, and the zone of their names is down",
        INCONCLUSIVE,
        glueless=True,
        ns_zone="asleep.test",
        needs=(sound("asleep.test", behaviour=silent),),
        says=(HEADLINE + r"asleep\.test",),
        never=("none of its nameservers answers",),
        located=False,
    ),
    Scenario(
        "down-www",
        "a host is typed, and its servers are down",
        INCONCLUSIVE,
        silent,
        typed="www.down-www.test",
        says=(r"ns1\.down-www\.test",),
        located=False,
    ),
    Scenario(
        "idle-challenge",
        "the challenge's alias has no target between renewals",
        PASS,
        records="_acme-challenge CNAME d41d8cd9.tokens.test.\n",
        needs=(sound("tokens.test"),),
        never=("Remove the alias",),
    ),
    Scenario("one-machine", "one machine of four behind each address", FAIL, cluster("fra-3"), says=("fra-3",)),
    Scenario(
        "overloaded", "that machine falls silent before the trials", FLAGGED, cluster("fra-3", overloads_after=80)
    ),
]
