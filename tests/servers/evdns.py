"""Looks a name's address up with libevent's evdns, and prints "works", "wrong-answer" or "fails".

Usage: evdns.py SERVER NAME [OPTION:VALUE]
"""

import ctypes
import sys
from ctypes import c_char, c_char_p, c_int, c_void_p

NO_SEARCH = 1
OUTCOMES = {0: "works", 3: "wrong-answer"}

libevent = ctypes.CDLL("libevent-2.1.so.7")
libevent.event_base_new.restype = c_void_p
libevent.evdns_base_new.restype = c_void_p
events = c_void_p(libevent.event_base_new())
resolver = c_void_p(libevent.evdns_base_new(events, 0))


def on_reply(error: int, _kind: bytes, _count: int, _ttl: int, _addresses: int, _argument: int) -> None:
    print(OUTCOMES.get(error, "fails"))
    libevent.event_base_loopbreak(events)


server, name, *options = (argument.encode() for argument in sys.argv[1:])
libevent.evdns_base_nameserver_ip_add(resolver, c_char_p(server))
for option in [b"timeout:1", b"attempts:2", *options]:
    key, value = option.split(b":")
    libevent.evdns_base_set_option(resolver, c_char_p(key + b":"), c_char_p(value))
callback = ctypes.CFUNCTYPE(None, c_int, c_char, c_int, c_int, c_void_p, c_void_p)(on_reply)
libevent.evdns_base_resolve_ipv4(resolver, c_char_p(name), NO_SEARCH, callback, None)
libevent.event_base_dispatch(events)
