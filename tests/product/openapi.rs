//! docs/openapi.json, held against a relay.

use data_encoding::{BASE64, BASE64URL_NOPAD};
use dnscase_lab::faults;
use dnscase_shared::dns::Type;
use dnscase_shared::export::Format;
use reqwest::Method;
use serde_json::{Value, json};

use crate::harness::relay::{Relay, status, text};
use crate::harness::{query, server};

const ROUTER: &str = include_str!("../../relay/src/routes/mod.rs");
const OF_THE_PAGE: [&str; 2] = ["/r/{id}", "/assets/{file}"];

fn document() -> Value {
    include_str!("../../docs/openapi.json").parse().unwrap()
}

fn assert_fits(schema: &Value, json: &str) {
    let of_report: Value = include_str!("../../docs/report.schema.json").parse().unwrap();
    let schema = if schema["$ref"] == "report.schema.json" { &of_report } else { schema };
    jsonschema::validate(schema, &json.parse().unwrap()).unwrap_or_else(|error| panic!("{error}"));
}

#[test]
fn it_has_every_route_and_every_format() {
    let routed = ROUTER.split(".route(\"").skip(1).map(|rest| rest.split('"').next().unwrap().replace('*', ""));
    let mut routed: Vec<_> = routed.filter(|path| !OF_THE_PAGE.contains(&path.as_str())).collect();
    let mut described: Vec<_> = document()["paths"].as_object().unwrap().keys().cloned().collect();
    routed.sort();
    described.sort();
    assert_eq!(described, routed);
    let formats = document()["components"]["parameters"]["format"]["schema"]["enum"].as_array().unwrap().clone();
    assert!(
        formats.len() == Format::NAMED.len() && Format::NAMED.iter().all(|(name, _)| formats.contains(&json!(name)))
    );
}

#[tokio::test]
async fn every_operation_answers_as_it_says() {
    let (relay, address) = (Relay::start("--token secret --no-limits"), server(faults::lowercases));
    let wire = query("example.test", Type::SOA).to_wire();
    let report = text(relay.get(&format!("/api/check/example.test?ns={address}")).bearer_auth("secret")).await;
    let batch = json!([{"server": address, "transport": "udp", "query": BASE64.encode(&wire), "timeout_ms": 1000}]);
    for (path, operations) in document()["paths"].as_object().unwrap() {
        for (method, operation) in operations.as_object().unwrap() {
            let sharing = relay.post("/api/reports", "application/json", report.clone()).bearer_auth("secret");
            let shared: Value = text(sharing).await.parse().unwrap();
            let filled = path.replace("{server}", &address).replace("{id}", shared["id"].as_str().unwrap());
            let parameters = match path.as_str() {
                "/api/check" => format!("target=example.test&ns={address}"),
                "/api/check/{domain}" => format!("ns={address}"),
                _ => format!("dns={}", BASE64URL_NOPAD.encode(&wire)),
            };
            let url = format!("{}{}?{parameters}", relay.url, filled.replace("{domain}", "example.test"));
            let method: Method = method.to_uppercase().parse().unwrap();
            let mut request =
                relay.http.request(method, url).header("x-delete-key", shared["delete_key"].as_str().unwrap());
            for (media_type, content) in operation["requestBody"]["content"].as_object().into_iter().flatten() {
                let json = if path == "/api/batch" { batch.to_string() } else { report.clone() };
                content.get("schema").inspect(|schema| assert_fits(schema, &json));
                let body = if media_type == "application/json" { json.into_bytes() } else { wire.clone() };
                request = request.header("content-type", media_type).body(body);
            }
            let needs_token = operation.get("security").is_none();
            assert_eq!(status(request.try_clone().unwrap()).await == 401, needs_token, "{path}");

            let response = request.bearer_auth("secret").send().await.unwrap();
            let described = &operation["responses"][response.status().as_str()];
            assert!(described.is_object(), "{path}: {response:?}");
            if let Some(content) = described.get("content") {
                let given = response.headers()["content-type"].to_str().unwrap().split(';').next().unwrap();
                let content = content.get(given).unwrap_or_else(|| panic!("{path} gives {given}"));
                let body = response.text().await.unwrap();
                content.get("schema").inspect(|schema| assert_fits(schema, &body));
            }
        }
    }
}

#[tokio::test]
async fn a_check_takes_every_parameter_and_value_that_it_lists() {
    let (relay, address) = (Relay::start("--no-limits"), server(faults::lowercases));
    let (document, mut tried) = (document(), 0);
    for listed in document["paths"]["/api/check"]["get"]["parameters"].as_array().unwrap() {
        let Some(parameter) = listed["$ref"].as_str().and_then(|link| document.pointer(&link[1..])) else { continue };
        let (name, schema) = (parameter["name"].as_str().unwrap(), &parameter["schema"]);
        let values = match schema["enum"].as_array() {
            Some(values) => values.iter().map(|value| value.as_str().unwrap()).collect(),
            None if schema["type"] == "boolean" => vec!["true", "false"],
            None => vec![if name == "ns" { &address } else { "shop" }],
        };
        for value in values {
            let path = format!("/api/check/example.test?ns={address}&{name}={value}");
            assert_eq!(status(relay.get(&path)).await, 200, "{path}");
            tried += 1;
        }
    }
    assert!(tried > 30);
}
