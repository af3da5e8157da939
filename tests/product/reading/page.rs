//! The same files in the page.

use super::{INPUTS, host};
use crate::harness::browser::Browser;
use crate::harness::relay::Relay;

const ENTER: &str = "\u{e007}";

fn input(name: &str) -> String {
    format!("{INPUTS}/{name}")
}

#[tokio::test]
async fn the_page_reads_a_zone_file_for_its_zone_and_names_the_line_it_leaves_out() {
    let (relay, browser) = (Relay::start(""), Browser::start("en").await);
    browser.open(&relay.url).await;
    browser.click(".options summary").await;
    browser.type_in("#servers", &format!("@{}", host().replace(':', "#"))).await;
    browser.type_in("#zone-file", &input("gigabyte.xlsx.gz")).await;
    assert!(browser.text("#zone-file-note.error").await.contains("compressed"));
    browser.type_in("#zone-file", &input("by-hand.zone")).await;
    browser.find(".options code").await;
    browser.type_in("#domain", &format!("www.example.test{ENTER}")).await;
    browser.find("#verdict[data-verdict=fail]").await;
    assert!(browser.text(".reading").await.starts_with("Line 3: “WALLET”"));
}

#[tokio::test]
async fn the_page_opens_a_csv_file_and_says_how_to_save_a_workbook_as_one() {
    let (relay, browser) = (Relay::start(""), Browser::start("en").await);
    browser.open(&relay.url).await;
    browser.click(".options summary").await;
    browser.type_in("#servers", &host()).await;
    browser.type_in("#list-file", &input("portfolio.xlsx")).await;
    assert!(browser.text("#list-file-note.error").await.contains("Save As, CSV"));
    browser.assert_sound().await;

    let sheet = "\tDomäne\tNameserver\n#1\ta.test\tns1.host.test\n#2\tgone.test\tns1.host.test\n";
    browser.type_in("#list-file", &browser.downloads.write("list.csv", sheet)).await;
    browser.find("textarea#domain").await;
    browser.click("button[type=submit]").await;
    let verdict = browser.text("#verdict[data-verdict=inconclusive]").await;
    assert!(verdict.contains("1 pass. 1 entry was not checked."), "{verdict}");
    assert!(browser.text(".reading").await.starts_with("Line 1 was read as a title"));
}
