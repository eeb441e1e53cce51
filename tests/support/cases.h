#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

/// Each line of a file tests/cases/SUITE.jsonl is one case: an input, a call of the command line, and what must come of
/// it. These are its fields:
///
///     name                       unique within the suite
///     section | text | base64    the input: a section file as JSON, a text, or bytes
///     suffix, encoding           of the input's file; ".section" and "utf-8" if left out
///     args                       the verb and its options; ["props"] if left out
///     refused                    a pattern for the error message, in either case, of a call that exits with 1
///     expect                     by path in the JSON output: [number, allowed error], "text" or "!text"
///     letters                    by result key: a formula that the printed one must equal, and be about as short as
///     variables                  values for the letters that are not the section's parameters
///     prints, never_prints       patterns for the plain output
///     or_warning, or_refused     for an input that reads in two ways, a warning's code or a refusal that passes too
namespace gyradius::test {

/// What must stand at a path of the JSON output. Dots part the path's steps, and * is any item of a list.
struct Expectation {
    enum class Kind { Number, Text, NoSuchText };
    std::string path;
    Kind kind = Kind::Number;
    double number = 0;
    double allowedError = 0;
    std::string text{};
};

struct AcceptanceCase {
    std::string suite{};
    std::string name{};
    std::string suffix{};
    std::string bytes{};
    std::vector<std::string> args{};

    std::optional<std::string> refused{};
    std::vector<Expectation> expect{};
    std::map<std::string, std::string> letters{};
    std::vector<std::pair<std::string, double>> letterValues{};  ///< The plain parameters, and then the variables.
    std::optional<std::string> prints{};
    std::optional<std::string> neverPrints{};
    std::optional<std::string> orWarning{};
    std::optional<std::string> orRefused{};

    /// Throws for a field that is unknown or would be ignored, and for a case that checks nothing.
    static AcceptanceCase read(const std::string& suite, const std::string& line);
};

/// The names of the files in tests/cases, without their extension.
std::vector<std::string> suiteNames();
/// Throws for a bad case, a name given twice, and an empty suite.
std::vector<AcceptanceCase> casesOf(const std::string& suite);

}  // namespace gyradius::test
