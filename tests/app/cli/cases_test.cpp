// Runs every case of tests/cases through the command line. tests/support/cases.h describes their fields.

#include "tests/support/cases.h"

#include "core/files/section/json_text.h"
#include "core/formula/formula.h"
#include "tests/app/cli/cli_fixture.h"

#include <QRegularExpression>
#include <cmath>

namespace gyradius::test {
namespace {

/// Every value that the steps of a path lead to.
Json valuesAt(const Json& node, const QStringList& steps) {
    if (steps.isEmpty()) return Json::array({node});
    Json values = Json::array();
    if (!node.is_structured()) return values;
    for (const auto& child : node.items()) {
        if (qs(child.key()) != steps[0] && !(node.is_array() && steps[0] == "*")) continue;
        for (const Json& value : valuesAt(child.value(), steps.mid(1))) values.push_back(value);
    }
    return values;
}

bool isMetBy(const Expectation& wanted, const Json& values) {
    const bool found = std::any_of(values.begin(), values.end(), [&](const Json& value) {
        if (wanted.kind != Expectation::Kind::Number) return value == wanted.text;
        return value.is_number() && std::abs(value.get<double>() - wanted.number) <= wanted.allowedError;
    });
    return found != (wanted.kind == Expectation::Kind::NoSuchText);
}

/// Empty if the printed formula is exact, about as short as the wanted one, and the same function of the letters.
QString faultOfFormula(const QString& printed, const std::string& wanted, const AcceptanceCase& item) {
    constexpr double roundingError = 1e-10;  // Relative, between two forms of one formula.
    constexpr int trials = 3;
    static const QRegularExpression withoutDecimals(R"(^[A-Za-z0-9_+\-*/^(), ]+$)");
    if (!printed.contains(withoutDecimals)) return "not an exact formula";
    if (QString(printed).remove(' ').size() > 2 * qs(wanted).remove(' ').size() + 12) return "not simplified";
    for (int trial = 0; trial < trials; ++trial) {
        // Each letter moves by its own few per cent, so that no formula is right by chance.
        Scope scope;
        int index = 0;
        for (const auto& [name, value] : item.letterValues)
            scope.names[name] = value * (1 + 0.03 * std::sin(7 * trial + 3 * index++ + 1));
        try {
            const double right = Formula(wanted).evaluate(scope);
            const double error = std::abs(Formula(printed.toStdString()).evaluate(scope) - right);
            if (!(error <= roundingError * std::abs(right))) return "a different function";
        } catch (const Refusal&) {
            return "cannot be evaluated";
        }
    }
    return {};
}

QStringList faultsOfJson(const AcceptanceCase& item, const QString& output) {
    const Json json = Json::parse(output.toStdString(), nullptr, false);
    if (!json.is_object()) return {"the output is not a JSON object"};
    if (item.orWarning && isMetBy({.path = {}, .kind = Expectation::Kind::Text, .text = *item.orWarning},
                                  valuesAt(json, {"warnings", "*", "code"})))
        return {};
    QStringList faults;
    for (const auto& [key, wanted] : item.letters) {
        const Json found = valuesAt(json, {"letters", qs(key)});
        const QString printed = !found.empty() && found[0].is_string() ? qs(found[0].get<std::string>()) : QString();
        if (const QString fault = faultOfFormula(printed, wanted, item); !fault.isEmpty())
            faults += QString("%1: %2: wanted %3, got %4").arg(qs(key), fault, qs(wanted), printed);
    }
    for (const Expectation& wanted : item.expect) {
        const Json found = valuesAt(json, qs(wanted.path).split('.'));
        if (isMetBy(wanted, found)) continue;
        const std::string shown = wanted.kind == Expectation::Kind::Number
                                      ? Json{wanted.number, wanted.allowedError}.dump()
                                      : (wanted.kind == Expectation::Kind::Text ? "" : "no ") + wanted.text;
        faults += qs(wanted.path + ": wanted " + shown + ", got " + found.dump());
    }
    return faults;
}

/// Throws for a bad pattern, which would match nothing and so pass as never_prints.
bool hasPattern(const QString& text, const std::string& pattern, QRegularExpression::PatternOptions options = {}) {
    const QRegularExpression expression(qs(pattern), options | QRegularExpression::UseUnicodePropertiesOption);
    if (!expression.isValid()) throw std::runtime_error("bad pattern " + pattern);
    return text.contains(expression);
}

QStringList faultsOfText(const AcceptanceCase& item, const QString& output) {
    QStringList faults;
    if (item.prints && !hasPattern(output, *item.prints)) faults += "does not print " + qs(*item.prints);
    if (item.neverPrints && hasPattern(output, *item.neverPrints)) faults += "prints " + qs(*item.neverPrints);
    return faults;
}

class CaseRunner : public CliTest {
protected:
    /// A line for each fault. Empty if the case passes.
    std::string faultsOf(const AcceptanceCase& item) {
        QStringList faults;
        if (item.prints || item.neverPrints) faults += faultsOfCall(item, false);
        if (item.refused || !item.expect.empty() || !item.letters.empty()) faults += faultsOfCall(item, true);
        return faults.join('\n').toStdString();
    }

private:
    QStringList faultsOfCall(const AcceptanceCase& item, bool asJson) {
        const QString name = qs(item.name + item.suffix);
        const QString file = save(name, item.bytes);
        QStringList arguments;
        for (const std::string& word : item.args) arguments += qs(word);
        arguments.insert(1, file);
        if (asJson) arguments += "--json";
        const int status = run(arguments);
        // The file's name must not pass for the cause.
        const QString message = errors_.remove(file).remove(name).trimmed();
        const std::optional<std::string>& refusal = item.refused ? item.refused : item.orRefused;
        if (refusal && status == 1 && hasPattern(message, *refusal, QRegularExpression::CaseInsensitiveOption))
            return {};
        const QString ending = QString("exit %1: %2").arg(QString::number(status), message);
        if (item.refused) return {"wanted exit 1 and " + qs(*item.refused) + ", got " + ending};
        if (status != 0) return {ending};
        return asJson ? faultsOfJson(item, out_) : faultsOfText(item, out_);
    }
};

class Cases : public CaseRunner, public testing::WithParamInterface<std::string> {};

TEST_P(Cases, PassThroughTheCommandLine) {
    for (const AcceptanceCase& item : casesOf(GetParam())) EXPECT_EQ(faultsOf(item), "") << item.name;
}

INSTANTIATE_TEST_SUITE_P(Suites, Cases, testing::ValuesIn(suiteNames()), [](const auto& suite) { return suite.param; });

TEST_F(CaseRunner, FailsEachKindOfExpectationThatIsNotMet) {
    const auto faultsWith = [&](const std::string& fields) {
        return faultsOf(AcceptanceCase::read("suite", R"({"name": "plate", "section": {"format": "gyradius-section",
            "version": 1, "parameters": {"b": 4}, "parts": [{"shape": "rectangle", "b": "b", "h": 3}]}, )" +
                                                          fields + "}"));
    };
    const std::string lettered = R"("args": ["props", "--letters"], )";
    const std::string misnamed = R"("args": ["check", "aera=12"], )";
    const std::string doubtful = R"("args": ["props", "--set", "b=100,120"], )";
    // Fields that pass, and the like that do not.
    for (const auto& [right, wrong] : std::vector<std::pair<std::string, std::string>>{
             {R"("expect": {"area": [12.1, 0.2]})", R"("expect": {"area": [12.1, 0.05]})"},
             {R"("expect": {"centroid.x": [2, 1e-9]})", R"("expect": {"centroid.q": [2, 1e-9]})"},
             {R"("expect": {"unit": "mm"})", R"("expect": {"unit": "in"})"},
             {R"("expect": {"unit": "!in"})", R"("expect": {"unit": "!mm"})"},
             {doubtful + R"("expect": {"warnings.*.code": "doubtful"})",
              doubtful + R"("expect": {"warnings.1.code": "doubtful"})"},
             {doubtful + R"("expect": {"area": [1, 0]}, "or_warning": "doubtful")",
              R"("expect": {"area": [1, 0]}, "or_warning": "doubtful")"},
             {lettered + R"("letters": {"area": "b*3"})", lettered + R"("letters": {"area": "12"})"},
             {lettered + R"("letters": {"centroid.x": "b/2"})", R"("letters": {"centroid.x": "b/2"})"},
             {R"("prints": "12")", R"("prints": "12", "expect": {"area": [1, 0]})"},
             {R"("prints": "(?i)AREA")", R"("prints": "AREA")"},
             {R"("never_prints": "kip")", R"("never_prints": "12")"},
             {misnamed + R"("refused": "AERA")", misnamed + R"("refused": "plate")"},
             {misnamed + R"("prints": "12", "or_refused": "aera")", misnamed + R"("never_prints": "12")"},
             {misnamed + R"("refused": ".")", R"("refused": ".*")"}}) {
        EXPECT_EQ(faultsWith(right), "") << right;
        EXPECT_NE(faultsWith(wrong), "") << wrong;
    }
    EXPECT_THROW(faultsWith(R"("never_prints": "[")"), std::runtime_error);
}

}  // namespace
}  // namespace gyradius::test
