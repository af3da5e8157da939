//! What to draw of the lookups' paths. The page, the HTML file and the text all draw the same.

use std::cmp::Reverse;

use super::{End, Lookup, LookupList, Path, Report, Step, StepServer, Verdict};
use crate::Language;
use crate::collections::{Map, Set};

const MOST_ROWS: usize = 12;
const MOST_NAMES: usize = 10;
const MOST_SERVERS: usize = 4;
/// Those of the apex and `www`, or two of an alias that rotates.
const MOST_TYPED_ROWS: usize = 2;

/// Each path once, with the lookups that take it. Its size has a bound, however many lookups there are.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Diagram<'a> {
    /// The zone that is checked.
    pub zone: &'a str,
    /// The most serious first.
    pub rows: Vec<Row<'a>>,
    /// How many paths are not drawn.
    pub left_out: usize,
}

#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Row<'a> {
    pub lookups: LookupList<'a>,
    pub steps: &'a [Step],
    /// `None` while the path is being tested.
    pub verdict: Option<Verdict>,
    /// It is the path of the name that was typed, or it breaks. The others are shown on request.
    pub is_main: bool,
    /// It is that of challenges with no target, which is normal.
    is_idle: bool,
    end: End,
    end_name: Option<&'a str>,
}

/// A path and all its lookups, before any is left out.
struct Group<'a> {
    path: &'a Path,
    lookups: Vec<&'a Lookup>,
    verdict: Option<Verdict>,
    /// An earlier path passes the same zones with the same result, under other aliases.
    is_repeat: bool,
    is_typed: bool,
}

impl Report {
    /// It has no rows if the report lists no lookups.
    pub fn diagram(&self) -> Diagram<'_> {
        Diagram::new(&self.zone, &self.subject.name.to_lowercase().to_string(), &self.lookups, &self.paths, false)
    }
}

impl<'a> Diagram<'a> {
    /// While a check `is_running`, a path that stops short may yet go on.
    pub(crate) fn new(zone: &'a str, typed: &str, lookups: &'a [Lookup], paths: &'a [Path], is_running: bool) -> Self {
        let mut groups = group(lookups, paths, is_running);
        mark_typed(&mut groups, zone, typed, lookups);
        let left_out = groups.len().saturating_sub(MOST_ROWS);
        // A thousand aliases into one faulty zone must not crowd out the one path into another.
        groups.sort_by_key(|group| (!group.is_typed, group.is_repeat && left_out > 0, Reverse(group.verdict)));
        groups.truncate(MOST_ROWS);
        // Rows that are being tested keep their places, so that the picture holds still.
        groups.sort_by_key(|group| (Reverse(group.verdict.max(Some(Verdict::Pass))), Reverse(group.path.steps.len())));
        let row = |Group { path, lookups, verdict, is_typed, .. }: Group<'a>| {
            let is_idle = lookups.iter().all(|lookup| lookup.is_idle_challenge());
            Row {
                lookups: LookupList::of(lookups, MOST_NAMES),
                steps: &path.steps,
                verdict,
                is_main: is_typed
                    || verdict > Some(Verdict::Warn)
                    || (is_dead_end(end_shown(path)) && verdict.is_some() && !is_idle),
                is_idle,
                end: end_shown(path),
                end_name: path.end_name.as_deref(),
            }
        };
        Self { zone, rows: groups.into_iter().map(row).collect(), left_out }
    }

    /// The words for the paths that are not drawn.
    pub fn rest(&self, language: Language) -> Option<String> {
        (self.left_out > 0).then(|| language.format("paths.more", &[("count", &self.left_out)]))
    }
}

fn group<'a>(lookups: &'a [Lookup], paths: &'a [Path], is_running: bool) -> Vec<Group<'a>> {
    let mut groups: Vec<Group<'a>> = Vec::new();
    let (mut positions, mut outlines) = (Map::default(), Set::default());
    let mut group_of_path = Vec::with_capacity(paths.len());
    for path in paths {
        let position = *positions.entry((&path.steps, end_shown(path), &path.end_name)).or_insert(groups.len());
        if position == groups.len() {
            let outline: Vec<_> = path.steps.iter().map(|step| (&step.zone, step.verdict)).collect();
            let is_repeat = !outlines.insert((outline, end_shown(path)));
            groups.push(Group {
                path,
                lookups: Vec::new(),
                verdict: verdict_of(path, is_running),
                is_repeat,
                is_typed: false,
            });
        }
        group_of_path.push(position);
    }
    for lookup in lookups {
        for position in lookup.paths.iter().filter_map(|path| group_of_path.get(*path)) {
            groups[*position].lookups.push(lookup);
        }
    }
    groups.retain(|group| !group.lookups.is_empty());
    groups
}

/// Marks the paths of the typed name's first lookup, and for a zone those of `www` too.
fn mark_typed(groups: &mut [Group<'_>], zone: &str, typed: &str, lookups: &[Lookup]) {
    let names = [Some(typed.to_string()), (typed == zone).then(|| format!("www.{zone}"))];
    let firsts: Vec<_> = names.iter().flatten().filter_map(|name| lookups.iter().find(|it| it.name == *name)).collect();
    let has_one = |group: &&mut Group<'_>| group.lookups.iter().any(|lookup| firsts.contains(lookup));
    groups.iter_mut().filter(has_one).take(MOST_TYPED_ROWS).for_each(|group| group.is_typed = true);
}

fn is_dead_end(shown: End) -> bool {
    matches!(shown, End::Absent | End::Unanswered | End::Loop)
}

/// That a name does not exist is an answer like any other, unless an alias leads to it.
fn end_shown(path: &Path) -> End {
    let has_alias = path.end_name.is_some() || path.steps.iter().any(|step| step.name.is_some());
    if path.end == End::Absent && !has_alias { End::Answered } else { path.end }
}

fn verdict_of(path: &Path, is_running: bool) -> Option<Verdict> {
    let worst = path.steps.iter().filter_map(Step::outcome).max().unwrap_or(Verdict::Skipped);
    let may_go_on = is_running && matches!(path.end, End::Unreached | End::Unanswered);
    match worst {
        Verdict::Fail => Some(worst),
        _ if may_go_on || path.steps.iter().any(Step::is_running) => None,
        _ if path.end.is_cut_short() => Some(Verdict::Inconclusive),
        _ => Some(worst),
    }
}

impl Row<'_> {
    pub(crate) fn is_answered(&self) -> bool {
        self.end == End::Answered
    }

    /// Its zones handle letter case, and its lookups fail all the same. Its end must then stand out, and not its pass.
    pub(crate) fn fails_in_every_spelling(&self) -> bool {
        self.verdict == Some(Verdict::Pass) && is_dead_end(self.end) && !self.is_idle
    }

    /// How the path ends. `None` if that is not known yet, or if a step that fails says it all.
    pub fn ending(&self, language: Language) -> Option<String> {
        let is_known = self.verdict.is_some() && !self.steps.iter().any(Step::is_running);
        if !is_known || (self.verdict == Some(Verdict::Fail) && self.end == End::Answered) {
            return None;
        }
        let words = language.text(&format!("end-{}", self.end.id()));
        Some(self.end_name.map_or_else(|| words.clone(), |name| format!("{name}: {words}")))
    }
}

impl Step {
    /// Its verdict, or `None` while an address that is being tested may change that.
    pub fn outcome(&self) -> Option<Verdict> {
        let has_failed = self.servers.iter().any(|server| server.outcome() == Some(Verdict::Fail));
        (has_failed || !self.is_running()).then_some(self.verdict)
    }

    /// How many there are, in words.
    pub(crate) fn addresses_tested(&self, language: Language) -> String {
        let tested = self.servers.iter().filter(|server| server.verdict != Verdict::Skipped).count();
        language.format("paths.addresses", &[("count", &tested)])
    }

    /// The addresses to draw, the worst first, and the words for the others.
    pub fn servers_shown(&self, language: Language) -> (Vec<&StepServer>, Option<String>) {
        let mut servers = Vec::from_iter(&self.servers);
        servers.sort_by_key(|server| Reverse(server.outcome().unwrap_or(Verdict::Pass)));
        let left_out = servers.len().saturating_sub(MOST_SERVERS);
        servers.truncate(MOST_SERVERS);
        (servers, (left_out > 0).then(|| language.format("paths.more-servers", &[("count", &left_out)])))
    }
}

impl StepServer {
    /// Its verdict, or `None` while it is being tested.
    pub fn outcome(&self) -> Option<Verdict> {
        (!self.running).then_some(self.verdict)
    }
}
