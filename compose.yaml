services:
  relay:
    # Load it first, as docs/hosting.md says.
    image: localhost/dnscase:0.1.2
    pull_policy: never
    environment:
      DNSCASE_DATABASE: postgres://dnscase:${POSTGRES_PASSWORD:?choose a password of letters and digits}@database/dnscase
      DNSCASE_PUBLIC_URL: ${DNSCASE_PUBLIC_URL:-http://localhost:8053}
      # Passed on if they are set.
      DNSCASE_API_CHECKS:
      DNSCASE_CONTACT:
      DNSCASE_DENY:
      DNSCASE_EXPIRE_AFTER:
      DNSCASE_TRUSTED_PROXY:
    ports:
      - 127.0.0.1:8053:8053
    depends_on:
      - database
    read_only: true
    cap_drop:
      - ALL
    security_opt:
      - no-new-privileges:true
    restart: unless-stopped

  database:
    image: postgres:17
    environment:
      POSTGRES_USER: dnscase
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?choose a password of letters and digits}
    volumes:
      - reports:/var/lib/postgresql/data
    restart: unless-stopped

networks:
  default:
    # Without IPv6, the relay would skip every IPv6 address.
    enable_ipv6: true
    ipam:
      config:
        # A proxy on the host connects from this gateway.
        - subnet: 172.30.53.0/24
          gateway: 172.30.53.1
        - subnet: fd53:ca5e::/64

volumes:
  reports:
