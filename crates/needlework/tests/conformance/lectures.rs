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
    let mut options = Options::default().find(find);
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
    let path = format!("{}/../../tests/cases/{name}.json", env!("CARGO_MANIFEST_DIR"));
    serde_json::from_str(&std::fs::read_to_string(path).unwrap()).unwrap()
}

/// The running example of Charras and Lecroq's handbook. A case applies as soon as the catalogue has
/// its algorithm.
#[test]
fn every_handbook_case_in_the_catalogue_has_its_answer() {
    let cases = read_cases("handbook");
    assert_eq!(cases.len(), 24);
    for case in &cases {
        let (request, expected) = (&case["request"], &case["expect"]);
        let Ok(algorithm) = request["algorithm"].as_str().unwrap().parse() else { continue };
        let found = answer(algorithm, request);
        for key in ["matches", "comparisons", "reads", "windows"] {
            assert_eq!(found[key], expected[key], "{key} of {algorithm}");
        }
        let (ours, theirs) =
            (found["tables"].as_object().unwrap(), expected["tables"].as_object().unwrap());
        let shared: Vec<_> = theirs.iter().filter(|(id, _)| ours.contains_key(*id)).collect();
        assert_eq!(shared.is_empty(), theirs.is_empty(), "{algorithm} reports none of its tables");
        for (id, table) in shared {
            let mut table = table.clone();
            // The handbook also lists T, which is not in the pattern.
            table.as_object_mut().map(|by_symbol| by_symbol.remove("T"));
            assert_eq!(ours[id], table, "{id} of {algorithm}");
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
