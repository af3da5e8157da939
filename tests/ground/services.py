"""What the owner came to learn: whether the site, the mail and certificates work, and if not, whether case is why."""

from __future__ import annotations

from faults import challenge_is_case_sensitive, host_is_case_sensitive, mx_is_case_sensitive
from front import Query, Reply
from healthy import drops_newer_types, silent
from paths import faulty, sound
from scenario import FAIL, INCONCLUSIVE, NOT_FAIL, PASS, Scenario


async def fails_caa_with_capitals(q: Query) -> Reply:
    return q.refuse("SERVFAIL") if q.mixed and q.type == "CAA" else await q.forward()


SERVICES = [
    Scenario("all-well", "nothing is wrong", PASS, services="ok ok ok"),
    Scenario(
        "only-acme",
        "only the ACME challenge is case-sensitive",
        FAIL,
        challenge_is_case_sensitive,
        services="ok ok case",
    ),
    Scenario("only-caa", "only CAA is", FAIL, fails_caa_with_capitals, witness=("@", "CAA"), services="ok ok case"),
    Scenario("only-mx", "only MX is", FAIL, mx_is_case_sensitive, witness=("@", "MX"), services="ok case ok"),
    Scenario(
        "only-cdn",
        "www is an alias into a faulty CDN, which a CA follows too",
        FAIL,
        services="case ok case",
        records="www CNAME www.edge.test.\n",
        needs=(faulty("edge.test", host_is_case_sensitive),),
    ),
    Scenario("caa-dropped", "CAA is dropped in any spelling", NOT_FAIL, drops_newer_types, services="* ok outage"),
    Scenario(
        "www-dangles",
        "www is an alias of a name that does not exist",
        PASS,
        services="outage ok *",
        records="www CNAME gone.former.test.\n",
        needs=(sound("former.test"),),
    ),
    Scenario("all-silent", "no server answers", INCONCLUSIVE, silent, services="outage outage outage"),
    Scenario("typed-host", "a host with no mail of its own", PASS, typed="www.typed-host.test", services="ok * ok"),
]
