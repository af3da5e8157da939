//! The faults with what to do about them, and the notes.

use super::page::Page;
use crate::view::{Card, NextStep, Prominence};

/// With more addresses than this, a note counts them.
const MOST_PLACES: usize = 2;

impl Page {
    pub(super) fn faults(&mut self, cards: &[Card<'_>], steps: &[NextStep<'_>]) {
        for card in cards {
            self.card(card);
            if let Some(step) = steps.iter().find(|step| card.shows(step.finding)) {
                self.advice(card, step);
            }
        }
    }

    pub(super) fn notes(&mut self, cards: &[Card<'_>]) {
        if self.options.verbose {
            return cards.iter().for_each(|card| self.card(card));
        } else if cards.is_empty() {
            return;
        }
        self.heading("notes");
        let mut asides = Vec::new();
        for card in cards {
            if card.prominence == Prominence::Aside {
                asides.push(card.brief());
            } else {
                let Card { title, message, fix, .. } = card;
                self.paragraph(2, &format!("{title}{}. {message} {}", self.short_place(card), fix.unwrap_or_default()));
            }
        }
        asides.dedup();
        if !asides.is_empty() {
            self.paragraph(2, &asides.join(" "));
        }
    }

    /// In brackets, after a space. Empty if the card is about no address.
    fn short_place(&self, card: &Card<'_>) -> String {
        match &card.place {
            None => String::new(),
            Some(place) if card.addresses <= MOST_PLACES => format!(" ({place})"),
            Some(_) => format!(" ({})", self.options.language.format("paths.addresses", &[("count", &card.addresses)])),
        }
    }

    fn card(&mut self, card: &Card<'_>) {
        let is_fault = card.prominence == Prominence::Fault;
        self.text.push('\n');
        self.title(self.verdict(card.severity.id()), card.title);
        self.labelled("label-where", card.place.as_deref());
        self.paragraph(2, card.message);
        for line in card.dig.iter().filter(|_| is_fault) {
            self.text += &format!("    {line}\n");
        }
        let harms = card.harms.iter().map(|harm| format!("{}: {}", harm.resolver, harm.effect));
        if let Some(basis) = &card.harms_basis {
            self.paragraph(2, &format!("{}:", self.word("label-hurt")));
            harms.chain([basis.clone()]).for_each(|line| self.paragraph(4, &line));
        } else {
            self.labelled("label-hurt", harms.reduce(|all, one| format!("{all}; {one}")).as_deref());
        }
        self.labelled("label-rule", is_fault.then_some(card.rule));
        self.labelled("label-cause", card.cause);
        self.labelled("label-fix", card.fix);
        self.labelled("label-zonemaster", card.zonemaster);
    }

    fn advice(&mut self, card: &Card<'_>, step: &NextStep<'_>) {
        if let Some(words) = &step.whom_to_tell {
            self.paragraph(2, words);
        }
        if !card.exemptions.is_empty() {
            self.paragraph(2, &self.word("exemption"));
        }
        for (file, line) in &card.exemptions {
            self.text += &format!("    {}{line}\n", self.paint(&format!("{file:14}"), "dim"));
        }
    }

    fn labelled(&mut self, label: &str, text: Option<&str>) {
        if let Some(text) = text {
            self.paragraph(2, &format!("{}: {text}", self.word(label)));
        }
    }
}
