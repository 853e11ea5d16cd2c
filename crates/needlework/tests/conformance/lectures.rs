//! Worked examples from lectures, with their right answers.

use needlework::table::Contents;
use needlework::{Algorithm, Find, Options, Reading, Searcher};
use serde_json::{Map, Value, json};

fn table(contents: &Contents) -> Value {
    let key = |symbol| char::from_u32(symbol).unwrap().to_string();
    match contents {
        Contents::Single(value) => json!(value),
        Contents::BySymbol(values) => values.iter().map(|&(c, value)| (key(c), value)).collect(),
        Contents::List(values) => json!(values),
        Contents::Rows(rows) => rows.iter().map(|(c, row)| (key(*c), json!(row))).collect(),
    }
}

fn answer(algorithm: Algorithm, request: &Value) -> Value {
    let find = if request["find"] == "first" { Find::First } else { Find::All };
    let mut options = Options::default().find(find).stop_early(request["stopEarly"] == true);
    if let Some(modulus) = request["modulus"].as_u64() {
        options = options.modulus(modulus as u32);
    }
    let pattern = Reading::default().pattern(request["pattern"].as_str().unwrap()).unwrap();
    let text = Reading::default().text(request["text"].as_str().unwrap()).unwrap();
    let searcher = Searcher::with_options(algorithm, &pattern, options).unwrap();
    let (outcome, detail) = (searcher.count(&text), searcher.detail(&text));
    assert_eq!(outcome.counts.alignments, detail.windows.len() as u64, "{request}");
    let tables: Map<_, _> =
        detail.tables.iter().map(|(id, t)| (id.to_string(), table(t))).collect();
    let mut answer = json!({
        "matches": outcome.matches,
        "comparisons": outcome.counts.comparisons,
        "reads": outcome.counts.reads,
        "windows": detail.windows,
        "tables": tables,
        "states": detail.states,
        "patternHash": detail.hashes.as_ref().map(|hashes| hashes.pattern),
        "hashes": detail.hashes.as_ref().map(|hashes| &hashes.windows),
        "spurious": detail.hashes.as_ref().map(|_| &outcome.spurious),
    });
    answer.as_object_mut().unwrap().retain(|_, value| !value.is_null());
    answer
}

fn read_cases(name: &str) -> Vec<Value> {
    read_json(name).as_array().unwrap().clone()
}

fn read_json(name: &str) -> Value {
    let path = format!("{}/../../tests/cases/{name}.json", env!("CARGO_MANIFEST_DIR"));
    serde_json::from_str(&std::fs::read_to_string(path).unwrap()).unwrap()
}

/// Our table that the handbook's of this `name` is, in the handbook's form.
fn as_in_handbook(algorithm: Algorithm, name: &str, ours: &Value) -> Option<Value> {
    let is_reverse = algorithm == Algorithm::ReverseColussi;
    let id = match name {
        "bmBc" if algorithm != Algorithm::TunedBm => "shift",
        "shift" if algorithm == Algorithm::TunedBm => "again",
        "suff" => "suffix",
        "bmGs" => "goodSuffix",
        "ztBc" | "brBc" => "pair",
        "kmpNext" => "next",
        "h" if is_reverse => return Some(json!(ours["order"].as_array()?[1..])),
        "h" | "loc" => "order",
        "shift" | "adaptedGs" | "rcGs" => "slide",
        "next" => "resume",
        "nd" => return Some(json!(ours["solid"].as_i64()? - 1)),
        "ell" => "run",
        "s" => "cut",
        "p1" => "period",
        "q1" => return Some(json!(ours["extent"].as_i64()? - ours["period"].as_i64()?)),
        "z" if algorithm == Algorithm::KmpSkipSearch => "last",
        "mpNext" => return Some(json!([&[json!(-1)], &ours["prefix"].as_array()?[..]].concat())),
        // Masks, buckets and edges are drawn, and are no part of a result.
        "B" | "z" | "L" => return None,
        same => same,
    };
    Some(ours[id].clone())
}

/// The running example of Charras and Lecroq's handbook.
#[test]
fn every_handbook_case_has_its_answer() {
    let cases = read_cases("handbook");
    assert_eq!(cases.len(), 24);
    for case in &cases {
        let (request, expected) = (&case["request"], &case["expect"]);
        let algorithm = request["algorithm"].as_str().unwrap().parse().unwrap();
        let found = answer(algorithm, request);
        for key in ["matches", "comparisons", "reads", "windows"] {
            assert_eq!(found[key], expected[key], "{key} of {algorithm}");
        }
        for (name, table) in expected["tables"].as_object().unwrap() {
            let Some(ours) = as_in_handbook(algorithm, name, &found["tables"]) else { continue };
            let mut table = table.clone();
            // The handbook also lists T, which is not in the pattern.
            table.as_object_mut().map(|by_symbol| by_symbol.remove("T"));
            assert_eq!(ours, table, "{name} of {algorithm}");
        }
    }
}

/// The answers are those of slow programs, written apart from ours, that take each table from its
/// definition. The first inputs are the ones on which the handbook's printed code goes wrong.
#[test]
fn periodic_inputs_have_the_counts_and_windows_that_the_rules_give() {
    let cases = read_json("periodic");
    for (name, answers) in
        cases["comparisons, reads and a checksum of the windows"].as_object().unwrap()
    {
        let (id, option) = name.split_once(' ').unwrap_or((name, ""));
        for (input, expected) in
            cases["inputs"].as_array().unwrap().iter().zip(answers.as_array().unwrap())
        {
            let request = json!({ "pattern": input[0], "text": input[1], "stopEarly": option == "stopEarly" });
            let found = answer(id.parse().unwrap(), &request);
            let windows = found["windows"].as_array().unwrap().iter();
            let checksum = windows.fold(0, |sum, s| (31 * sum + s.as_u64().unwrap() + 1) % 9973);
            assert_eq!(
                json!([found["comparisons"], found["reads"], checksum]),
                *expected,
                "{name}: {input}"
            );
        }
    }
}

#[test]
fn every_book_example_has_its_answer() {
    for case in read_cases("books") {
        let request = &case["request"];
        let found = answer(request["algorithm"].as_str().unwrap().parse().unwrap(), request);
        for (key, expected) in case["expect"].as_object().unwrap() {
            assert_eq!(found.pointer(&format!("/{key}")), Some(expected), "{key} of {request}");
        }
    }
}

#[test]
fn every_lecture_case_has_its_answer() {
    let cases = read_cases("lectures");
    assert_eq!(cases.len(), 142);
    for case in &cases {
        let request = &case["request"];
        let algorithm = request["algorithm"].as_str().unwrap().parse().unwrap();
        assert_eq!(answer(algorithm, request), case["expect"], "{request}");
    }
}
