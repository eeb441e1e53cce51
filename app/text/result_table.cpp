#include "app/text/result_table.h"

#include "app/topic_ui/topic_ui.h"
#include "core/support/number_text.h"

#include <QLocale>

namespace gyradius {

ResultList::ResultList(const Document& document, const Results& results, const Display& display)
    : document_(document), display_(display), rows_(rowsOf(results)) {}

void ResultList::add(const std::string& key, const QString& name, bool startsLine) {
    const Row* row = findRow(rows_, key);
    if (row == nullptr) return;
    const Unit unit = display_.unit.value_or(document_.unit);
    ShownResult result{key,
                       group_,
                       name,
                       qs(symbolOf(key, notationOf(display_))),
                       convert(row->value, row->measure, document_.unit, unit),
                       {},
                       row->measure,
                       startsLine};
    if (key.ends_with("ixy")) result.value = result.value * display_.productSign + 0.0;
    switch (row->measure) {
    case Measure::Angle: result.unit = "°"; break;
    case Measure::Mass: result.unit = "kg"; break;
    case Measure::Ratio: break;
    case Measure::Weight:
        result.value /= newtonsIn(document_.forceUnit);
        result.unit = qs(nameOf(document_.forceUnit));
        break;
    case Measure::Stress:
        result.value = row->value * stressUnitOf(document_).factor;
        result.unit = qs(stressUnitOf(document_).name);
        break;
    case Measure::Flow: result.unit = qs(nameOf(document_.forceUnit)) + "/" + unitText(unit); break;
    default: result.unit = unitText(unit, lengthPowerOf(row->measure));
    }
    if (row->figures > 0) {
        result.value = roundedTo(result.value, row->figures);
        result.mostFigures = row->figures;
    }
    shown_.push_back(std::move(result));
}

void ResultList::repeat(const std::string& key, const QString& name) {
    if (findRow(rows_, key) == nullptr) return;
    add(key, name);
    shown_.back().isRepeat = true;
}

void ResultList::addPoint(const std::string& prefix, const QString& name) {
    add(prefix + "x", name, true);
    add(prefix + "y", name);
}

void ResultList::addInertia(const std::string& prefix, const QString& group) {
    group_ = group;
    add(prefix + "ix", Tr::tr("Second moment"));
    add(prefix + "kx", Tr::tr("Radius of gyration"));
    add(prefix + "iy", Tr::tr("Second moment"), true);
    add(prefix + "ky", Tr::tr("Radius of gyration"));
    add(prefix + "ixy", Tr::tr("Product of inertia"), true);
    add(prefix + "j", Tr::tr("Polar moment"), true);
    add(prefix + "ko", Tr::tr("Polar radius of gyration"));
}

QString ShownResult::fullName() const {
    return group == Tr::tr("Section") || group == name ? name : group + ": " + name;
}

QString ShownResult::text(int figures) const {
    return formatNumber(value, std::min(figures, mostFigures)) +
           (measure == Measure::Angle || unit.isEmpty() ? "" : " ") + unit;
}

std::vector<ShownResult> listedResults(const Document& document, const Results& results, const Display& display) {
    ResultList list(document, results, display);
    list.group(Tr::tr("Section"));
    list.add("area", Tr::tr("Area"));
    list.add("perimeter", Tr::tr("Perimeter"));
    list.addPoint("centroid.", Tr::tr("Centroid"));
    // What the user has turned on comes first, since that is what they are looking for.
    for (const TopicUi* topic : topicUis()) topic->listResults(list, document, results);
    list.addInertia("centroidal.", Tr::tr("About the centroid"));
    list.group(Tr::tr("Principal axes"));
    list.add("principal.i1", Tr::tr("Maximum second moment"));
    list.add("principal.k1", Tr::tr("Radius of gyration"));
    list.add("principal.i2", Tr::tr("Minimum second moment"));
    list.add("principal.k2", Tr::tr("Radius of gyration"));
    list.add("principal.angle", Tr::tr("Angle to axis 1"));
    list.addInertia("origin.", Tr::tr("About the origin"));
    list.add("qx", Tr::tr("First moment"), true);
    list.add("qy", Tr::tr("First moment"));
    return list.take();
}

std::vector<ShownResult> shownResults(const Document& document, const Results& results, const Display& display) {
    std::vector<ShownResult> shown = listedResults(document, results, display);
    std::erase_if(shown, [](const ShownResult& result) { return result.isRepeat; });
    return shown;
}

double shownFactorOf(const ShownResult& shown, const Document& document, const Display& display) {
    if (shown.key.ends_with("ixy")) return display.productSign;
    if (shown.measure == Measure::Stress) return stressUnitOf(document).factor;
    return shown.measure == Measure::Weight ? 1 / newtonsIn(document.forceUnit) : 1;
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
    for (const ShownResult& result : shownResults(document, results, display))
        table += line({result.group, result.name, qs(result.key)}, style.number(result.value), result.unit);
    return table;
}

}  // namespace gyradius
