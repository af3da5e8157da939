"""Zones with many aliases, for `--shapes`. The benchmark of aliases checks them with their zone files."""

from __future__ import annotations

from world import World

ALIASES = 300
HOSTS = 450


def add(world: World) -> dict[str, str]:
    """`cdn0` leads to a host of one CDN, and `own0` to a zone of its own. `host0` is no alias."""
    cdn = world.zone("many-cdn.net", world.ns("ns1.many-cdn.net", "ns2.many-cdn.net"))
    site = world.zone("many-site.com", world.ns("ns1.many-site.com", "ns2.many-site.com")).web("").web("www")
    for number in range(ALIASES):
        cdn.web(f"edge{number}")
        world.zone(f"app{number}.many-cdn.net", world.ns("ns3.many-cdn.net", "ns4.many-cdn.net")).web("")
        site.alias(f"cdn{number}", f"edge{number}.many-cdn.net").alias(f"own{number}", f"app{number}.many-cdn.net")
    for number in range(HOSTS):
        site.web(f"host{number}")
    return {"many-site.com": "many aliases"}
