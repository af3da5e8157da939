services:
  relay:
    build:
      context: .
      dockerfile: Containerfile
    environment:
      DNSCASE_DATABASE: postgres://dnscase:${POSTGRES_PASSWORD:?choose a password of letters and digits}@database/dnscase
      DNSCASE_PUBLIC_URL: ${DNSCASE_PUBLIC_URL:-http://localhost:8053}
      # Passed on if they are set.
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

volumes:
  reports:
