FROM rust:1-bookworm AS build
RUN rustup target add wasm32-unknown-unknown
WORKDIR /source
COPY . .
RUN cargo build --locked --release

FROM debian:bookworm-slim
RUN install -d -o 65532 -g 65532 -m 700 /data
COPY --from=build /source/target/release/dnscase /usr/local/bin/
USER 65532:65532
ENV DNSCASE_LISTEN=0.0.0.0:8053 DNSCASE_DATABASE=sqlite:///data/reports.db
VOLUME /data
EXPOSE 8053
ENTRYPOINT ["dnscase"]
CMD ["serve"]
