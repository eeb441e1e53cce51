#include "app/text/result_table.h"

#include "app/text/result_words.h"
#include "core/formula/reading.h"
#include "core/sizing/conditions.h"
#include "core/support/number_text.h"

#include "core/model/exercise.h"
#include <QLocale>

namespace gyradius {

namespace {

ShownResult shownOf(const Row& row, const Results& results, const Display& display) {
    const Declaration& declared = *row.declared;
    const Notation notation = notationOf(display);
    const units::NamedUnit unit = row.shownUnit(results, display.unit);
    const double sign = declared.signIn(notation);
    ShownResult shown{row.key,
                      &declared,
                      resultWords(declared.group),
                      resultWords(declared.name).replace("%1", QString::number(placeInList(row.key))),
                      qs(symbolOf(row.key, notation)),
                      sign * results.course.valueIn(unit, row.value, declared.units) + 0.0,
                      sign * results.course.valueIn(unit, 1, declared.units),
                      unit,
                      unitText(unit.name),
                      declared.startsLine && placeInList(row.key) <= 1};
    shown.isListed = row.isListed;
    if (row.figures > 0) {
        shown.value = roundedTo(shown.value, row.figures);
        shown.mostFigures = row.figures;
    }
    return shown;
}

}  // namespace

Display withConventions(Display display, const Document& document) {
    const Exercise& exercise = document.questions.get<Exercise>();
    if (exercise.unit) display.unit = exercise.unit;
    if (exercise.negativeProduct) display.productSign = exercise.productSign();
    return display;
}

bool ShownResult::standsAlone() const {
    return declared->group == declarationOf("area")->group || group == name;
}

QString ShownResult::fullName() const {
    return standsAlone() ? name : group + ": " + name;
}

QString ShownResult::explained() const {
    const QString reference = resultWords(declared->group);
    return (standsAlone() || reference == name ? name : reference + ": " + name) + '\n' +
           resultWords(declared->name + "?");
}

QString ShownResult::text(int figures) const {
    return withUnit(formatNumber(value, std::min(figures, mostFigures)), unit);
}

std::vector<ShownResult> shownResults(const Results& results, const Display& display) {
    constexpr int longestList = 100;
    std::vector<Row> rows = rowsOf(results);
    std::ranges::stable_sort(rows, {}, [](const Row& row) { return row.declared->order; });
    std::vector<ShownResult> shown;
    for (const Row& row : rows) {
        if (placeInList(row.key) <= longestList) shown.push_back(shownOf(row, results, display));
    }
    return shown;
}

std::vector<ShownResult> listedResults(const Document& document, const Results& results, const Display& display) {
    const std::vector<ShownResult> all = shownResults(results, display);
    const std::vector<std::string> asked = askedOf(document, results);
    std::vector<ShownResult> listed;
    for (const ShownResult& result : all) {
        if (!result.isListed && std::ranges::count(asked, result.key) == 0) continue;
        listed.push_back(result);
        const auto other = std::ranges::find(all, result.declared->comparedWith, &ShownResult::key);
        if (other == all.end()) continue;
        ShownResult& repeat = listed.emplace_back(*other);
        repeat.group = result.group;
        repeat.name = Tr::tr("%1, for comparison").arg(other->name);
        repeat.startsLine = false;
        repeat.isRepeat = true;
    }
    return listed;
}

std::string conditionOn(const ShownResult& shown, const std::string& sign, const QString& target,
                        const Results& results) {
    const Value typed = Value::parse(withDecimalPoints(target.toStdString()));
    const bool asHeld = std::abs(shown.factor) == 1;
    return (shown.factor < 0 ? "-" : "") + shown.key + sign +
           (asHeld ? typed : typedIn(shown.namedUnit, typed, scopeWithResults(results))).text();
}

QString textCell(QString text, QChar separator) {
    if (const QString start = text.trimmed().left(1); !start.isEmpty() && QStringLiteral("=+-@").contains(start))
        text.prepend('\'');
    const bool quoted = std::any_of(text.begin(), text.end(),
                                    [&](QChar c) { return c == separator || c == ';' || c == '"' || c < ' '; });
    return quoted ? '"' + text.replace('"', "\"\"") + '"' : text;
}

TableStyle TableStyle::spreadsheet() {
    const QString mark = QLocale().decimalPoint();
    return {mark == "," ? ';' : ',', mark, QChar(QChar::ByteOrderMark)};
}

TableStyle TableStyle::clipboard() {
    return {'\t', QLocale().decimalPoint()};
}

QString TableStyle::number(double value) const {
    // People get the digits that count, and scripts all of them.
    return qs(separator == '\t' ? numberText(value, 14) : numberText(value)).replace('.', decimalMark);
}

QString resultsAsTable(const Document& document, const Results& results, const Display& display,
                       const TableStyle& style) {
    const QChar separator = style.separator;
    const auto line = [&](const QStringList& texts, const QString& value, const QString& unit) {
        QStringList cells;
        for (const QString& text : texts) cells += textCell(text, separator);
        return (cells << value << unit).join(separator) + '\n';
    };
    QString table =
        style.start + line({Tr::tr("Group"), Tr::tr("Result"), Tr::tr("Key")}, Tr::tr("Value"), Tr::tr("Unit"));
    if (!document.title.empty()) table += line({Tr::tr("Title"), qs(document.title), "title"}, {}, {});
    for (const ShownResult& result : listedResults(document, results, display)) {
        if (!result.isRepeat)
            table += line({result.group, result.name, qs(result.key)}, style.number(result.value), result.unit);
    }
    return table;
}

}  // namespace gyradius
