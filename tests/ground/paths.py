"""Zones whose lookups pass through other zones: aliases, delegations, a parent, a nameserver's own name."""

from __future__ import annotations

import random
from typing import Any

import dns.flags
import dns.message
import dns.rrset

from faults import (
    ECDSA,
    drops_mixed_case,
    host_is_case_sensitive,
    lowercases,
    mx_is_case_sensitive,
    signs_as_spelled,
    zone_is_case_sensitive,
)
from front import Behaviour, Query, Reply, faithful
from healthy import balances_load, silent
from scenario import FAIL, NOT_FAIL, PASS, Scenario


def faulty(zone: str, behaviour: Behaviour, records: str = "", **more: Any) -> Scenario:
    return Scenario(zone, "", FAIL, behaviour, origin=zone, records=records, **more)


def sound(zone: str, records: str = "", behaviour: Behaviour = faithful, **more: Any) -> Scenario:
    return Scenario(zone, "", PASS, behaviour, origin=zone, records=records, **more)


async def balancer(q: Query) -> Reply:
    """A load balancer: it knows one name and one type, and has no SOA or NS."""
    return q.answer("198.51.100.7") if q.type == "A" and not q.host else q.refuse("REFUSED")


async def sensitive_balancer(q: Query) -> Reply:
    return q.refuse("REFUSED") if q.mixed else await balancer(q)


async def rotates_the_alias(q: Query) -> Reply:
    if q.host.lower() != b"www":
        return await q.forward()
    reply = dns.message.make_response(q.message)
    reply.flags |= dns.flags.AA
    reply.answer.append(dns.rrset.from_text(q.name, 30, "IN", "CNAME", f"www.{random.choice(['east', 'west'])}.test."))
    return reply.to_wire()


PATHS = [
    Scenario(
        "alias",
        "www is an alias of a host whose servers miss capitals",
        FAIL,
        records="www CNAME www.edge.test.\n",
        needs=(faulty("edge.test", host_is_case_sensitive),),
    ),
    Scenario(
        "alias-chain",
        "the second alias leads to servers that refuse capitals",
        FAIL,
        records="www CNAME shop.cdn.test.\n",
        needs=(sound("cdn.test", "shop CNAME www.far.test.\n"), faulty("far.test", zone_is_case_sensitive)),
    ),
    Scenario(
        "alias-one-server",
        "one of the target's two servers lowercases",
        FAIL,
        records="www CNAME www.half.test.\n",
        needs=(faulty("half.test", lowercases, only=("2",)),),
    ),
    Scenario(
        "alias-signed",
        "the target's signatures fail for mixed case",
        FAIL,
        signed=ECDSA,
        records="www CNAME www.signer.test.\n",
        needs=(faulty("signer.test", signs_as_spelled, signed=ECDSA),),
    ),
    Scenario(
        "acme-alias",
        "the ACME challenge is an alias into a case-sensitive zone",
        FAIL,
        records="_acme-challenge CNAME fdecba41.auth.test.\n",
        witness=("_acme-challenge", "TXT"),
        needs=(faulty("auth.test", host_is_case_sensitive, 'fdecba41 TXT "token"\n'),),
    ),
    Scenario(
        "typed-alias",
        "the host that was typed is the alias",
        FAIL,
        typed="api.typed-alias.test",
        records="api CNAME www.gateway.test.\n",
        witness=("api", "A"),
        needs=(faulty("gateway.test", drops_mixed_case),),
    ),
    Scenario(
        "dname",
        "a DNAME leads to the faulty zone",
        FAIL,
        typed="www.old.dname.test",
        records="old DNAME renamed.test.\n",
        witness=("www.old", "A"),
        needs=(faulty("renamed.test", host_is_case_sensitive),),
    ),
    Scenario(
        "www-delegated",
        "www is delegated to a balancer that refuses capitals",
        FAIL,
        needs=(faulty("www.www-delegated.test", sensitive_balancer),),
    ),
    Scenario(
        "parent",
        "the parent denies the delegation for mixed case",
        FAIL,
        origin="shop.corp.test",
        needs=(faulty("corp.test", host_is_case_sensitive),),
    ),
    Scenario(
        "ns-name",
        "the nameservers' own names are refused for mixed case",
        FAIL,
        glueless=True,
        ns_zone="dnshost.test",
        needs=(faulty("dnshost.test", zone_is_case_sensitive),),
    ),
    Scenario(
        "mail-host",
        "the mail host is in a faulty zone",
        FAIL,
        records="@ MX 5 mail.post.test.\n",
        witness=("mail.post.test.", "A"),
        needs=(faulty("post.test", host_is_case_sensitive),),
    ),
    Scenario(
        "classless",
        "a reverse name is an alias into a faulty RFC 2317 zone",
        FAIL,
        typed="203.0.113.5",
        origin="113.0.203.in-addr.arpa",
        records="5 CNAME 5.sub\n",
        witness=("5", "PTR"),
        needs=(faulty("sub.113.0.203.in-addr.arpa", zone_is_case_sensitive, "5 PTR www.example.\n"),),
    ),
    Scenario(
        "two-aliases",
        "www passes through two sound zones: the path that is timed",
        PASS,
        records="www CNAME shop.near.test.\n",
        needs=(sound("near.test", "shop CNAME www.end.test.\n"), sound("end.test")),
    ),
    Scenario(
        "alias-pool",
        "the target gives one of eight addresses",
        PASS,
        records="www CNAME www.pool.test.\n",
        needs=(sound("pool.test", behaviour=balances_load),),
    ),
    Scenario(
        "alias-rotates",
        "www points now at one sound zone, now at another",
        PASS,
        rotates_the_alias,
        needs=(sound("east.test"), sound("west.test")),
    ),
    Scenario(
        "alias-dangles",
        "the target does not exist in any spelling",
        PASS,
        records="www CNAME gone.left.test.\n",
        needs=(sound("left.test"),),
    ),
    Scenario(
        "alias-loop",
        "two aliases point at each other",
        PASS,
        records="www CNAME back.ring.test.\n",
        needs=(sound("ring.test", "back CNAME www.alias-loop.test.\n"),),
    ),
    Scenario(
        "alias-dead",
        "the target's servers never answer",
        NOT_FAIL,
        records="www CNAME www.dead.test.\n",
        needs=(sound("dead.test", behaviour=silent),),
    ),
    Scenario(
        "off-the-path",
        "the target's zone has a fault in MX, which these lookups never meet",
        PASS,
        records="www CNAME www.aside.test.\n",
        needs=(sound("aside.test", behaviour=mx_is_case_sensitive),),
    ),
    Scenario(
        "balancer",
        "www is delegated to a sound balancer with no SOA",
        PASS,
        needs=(sound("www.balancer.test", behaviour=balancer),),
    ),
]
