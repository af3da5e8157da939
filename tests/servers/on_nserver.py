"""A server for example.test on nserver, whose rules match in any case from 0.2.0 on."""

import re
from typing import Any

from nserver import A, NameServer


def address(query: Any) -> Any:
    return A(query.name, "192.0.2.10")


server = NameServer("example")
server.settings.SERVER_ADDRESS, server.settings.SERVER_PORT = "127.0.0.1", 53
# A rule that is a string would have nserver download the Public Suffix List.
server.rule(re.compile(r"(www\.)?example\.test"), ["A"])(address)
server.run()
