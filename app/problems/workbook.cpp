#include "app/problems/workbook.h"

#include "app/problems/zip.h"
#include "core/diagnostics/diagnostic.h"
#include "core/support/input_limits.h"
#include "core/support/number_text.h"
#include "core/support/progress.h"

#include <QDateTime>
#include <QDir>
#include <QRegularExpression>
#include <QXmlStreamReader>
#include <algorithm>
#include <cmath>
#include <functional>
#include <map>
#include <utility>

namespace gyradius {
namespace {

constexpr std::size_t mostWorkbookBytes = limits::workbookMegabytes << 20;

/// Calls `visit` at the start of each element. It may read on to that element's end.
void forEachElement(const QByteArray& part, const std::function<void(QXmlStreamReader&)>& visit) {
    QXmlStreamReader xml(part);
    for (std::size_t tokens = 0, depth = 0; !xml.atEnd(); ++tokens) {
        xml.readNext();
        // No workbook has a document type, whose entities could unpack to any size.
        if (xml.isDTD() || depth > limits::nesting) refuse(Code::BadWorkbook);
        if (tokens % 4096 == 0) checkCancelled();
        if (xml.isStartElement()) {
            ++depth;
            visit(xml);
        }
        if (xml.isEndElement()) --depth;
    }
    if (xml.hasError() && !part.isEmpty()) refuse(Code::BadWorkbook);
}

/// Whatever its namespace.
QString attributeOf(const QXmlStreamReader& xml, QLatin1String name) {
    for (const QXmlStreamAttribute& attribute : xml.attributes()) {
        if (attribute.name() == name) return attribute.value().toString();
    }
    return {};
}

/// A workbook spells a control character as _x000D_, and the underscore of a text that looks like that as _x005F_.
QString unescaped(QString text) {
    static const QRegularExpression control("(?<!_x005F)_x00[01][0-9A-F]_");
    return text.contains(u"_x00") ? text.replace(control, " ").replace("_x005F_", "_") : text;
}

/// Of a string or a cell, without its formula and its guides to pronunciation. A cell may have both a value and the
/// text that shows it.
QString textWithin(QXmlStreamReader& xml) {
    QString text;
    QString value;
    for (std::size_t depth = 1; depth > 0 && !xml.atEnd();) {
        xml.readNext();
        if (xml.isEndElement()) --depth;
        if (!xml.isStartElement()) continue;
        if (xml.name() == u"t") text += xml.readElementText();
        else if (xml.name() == u"v") value = xml.readElementText();
        else if (xml.name() == u"rPh") xml.readElementText(QXmlStreamReader::SkipChildElements);
        else if (++depth > limits::nesting) refuse(Code::BadWorkbook);
    }
    return unescaped(text.isEmpty() ? value : text);
}

/// A few lines of text, such as stand before the data in an export.
bool isCoverSheet(const Spreadsheet& sheet) {
    constexpr std::size_t mostLines = 5;
    return sheet.rows.size() <= mostLines &&
           std::ranges::all_of(sheet.rows, [](const Spreadsheet::Row& row) { return row.cells.size() == 1; });
}

class Workbook {
public:
    explicit Workbook(std::string_view bytes) : archive_(bytes, mostWorkbookBytes) {}

    Spreadsheet firstSheet() {
        const std::map<QString, Link> top = linksOf({});
        const QString book = targetOf(top, "/officeDocument", "xl/workbook.xml");
        const std::map<QString, Link> links = linksOf(book);
        std::vector<QString> sheets;
        forEachElement(archive_.read(book), [&](QXmlStreamReader& xml) {
            // Excel's extensions repeat this element, without the attribute.
            if (xml.name() == u"workbookPr")
                from1904_ |= QStringList{"1", "true"}.contains(attributeOf(xml, QLatin1String("date1904")));
            const auto link = xml.name() == u"sheet" ? links.find(attributeOf(xml, QLatin1String("id"))) : links.end();
            if (link != links.end() &&
                !attributeOf(xml, QLatin1String("state")).contains("hidden", Qt::CaseInsensitive))
                sheets.push_back(link->second.target);
        });
        if (sheets.empty()) refuse(Code::BadWorkbook);
        forEachElement(archive_.read(targetOf(links, "/sharedStrings", "xl/sharedStrings.xml")),
                       [&](QXmlStreamReader& xml) {
                           if (xml.name() == u"si") strings_.push_back(textWithin(xml).toStdString());
                           if (strings_.size() > limits::sheetCells) refuse(Code::TooManyValues);
                       });
        readStyles(archive_.read(targetOf(links, "/styles", "xl/styles.xml")));
        Spreadsheet cover;
        for (const QString& path : sheets) {
            Spreadsheet sheet = sheetIn(archive_.read(path));
            if (!isCoverSheet(sheet)) return sheet;
            if (cover.rows.empty()) cover = std::move(sheet);
        }
        if (cover.rows.empty()) refuse(Code::FileEmpty);
        return cover;
    }

private:
    struct Link {
        QString type;
        QString target;
    };

    /// The parts that a part refers to, by their identifiers.
    std::map<QString, Link> linksOf(const QString& part) {
        const QString folder = part.left(part.lastIndexOf('/') + 1);
        std::map<QString, Link> links;
        forEachElement(archive_.read(folder + "_rels/" + part.mid(folder.size()) + ".rels"),
                       [&](QXmlStreamReader& xml) {
                           const QString target = attributeOf(xml, QLatin1String("Target"));
                           links[attributeOf(xml, QLatin1String("Id"))] = {
                               attributeOf(xml, QLatin1String("Type")),
                               QDir::cleanPath(target.startsWith('/') ? target.mid(1) : folder + target)};
                       });
        return links;
    }

    static QString targetOf(const std::map<QString, Link>& links, const char* type, const char* usual) {
        for (const auto& [id, link] : links) {
            if (link.type.endsWith(type)) return link.target;
        }
        return usual;
    }

    /// A date is a number of days, and only its format tells it from an answer.
    void readStyles(const QByteArray& part) {
        static const QRegularExpression literals(R"("[^"]*"|\[[^\]]*\]|\\.|General)");
        static const QRegularExpression dateLetters("[ydh]|m{2}", QRegularExpression::CaseInsensitiveOption);
        constexpr qsizetype longestFormat = 255;
        std::map<int, bool> ownFormats;
        bool ofCells = false;
        forEachElement(part, [&](QXmlStreamReader& xml) {
            const int format = attributeOf(xml, QLatin1String("numFmtId")).toInt();
            if (xml.name() == u"numFmt")
                ownFormats[format] = attributeOf(xml, QLatin1String("formatCode"))
                                         .left(longestFormat)
                                         .remove(literals)
                                         .contains(dateLetters);
            if (xml.name().endsWith(u"Xfs")) ofCells = xml.name() == u"cellXfs";
            if (xml.name() == u"xf" && ofCells)
                isDate_.push_back(ownFormats.contains(format) ? ownFormats[format] : format >= 14 && format <= 22);
        });
    }

    std::string numberIn(const std::string& text, std::size_t style) const {
        constexpr double mostDays = 1e6;
        const std::optional<double> number = readNumber(text);
        if (!number) return text;
        if (style < isDate_.size() && isDate_[style] && *number >= 0 && *number < mostDays) {
            const qint64 seconds = std::llround(*number * 86'400);
            const QDate day = (from1904_ ? QDate(1904, 1, 1) : QDate(1899, 12, 30)).addDays(seconds / 86'400);
            return (day.toString(Qt::ISODate) + " " +
                    QTime(0, 0).addSecs(static_cast<int>(seconds % 86'400)).toString(Qt::ISODate))
                .toStdString();
        }
        // An ID keeps all its digits, and 80.78 is stored as 80.780000000000001.
        return *number == std::floor(*number) && std::abs(*number) < 1e15 ? std::to_string(std::llround(*number))
                                                                          : numberText(*number, 15);
    }

    std::string cellAt(QXmlStreamReader& xml) const {
        const QString type = attributeOf(xml, QLatin1String("t"));
        const std::size_t style = attributeOf(xml, QLatin1String("s")).toUInt();
        const QString text = textWithin(xml);
        if (type == "b") return text == "1" ? "TRUE" : "FALSE";
        if (type.isEmpty() || type == "n") return numberIn(text.toStdString(), style);
        if (type != "s" || text.isEmpty()) return text.toStdString();
        bool whole = false;
        const std::size_t index = text.toUInt(&whole);
        if (!whole || index >= strings_.size()) refuse(Code::BadWorkbook);
        return strings_[index];
    }

    Spreadsheet sheetIn(const QByteArray& part) {
        constexpr std::size_t mostColumns = 16'384;
        constexpr int mostRows = 1 << 20;
        Spreadsheet sheet{.opening = "\uFEFF"};
        std::vector<std::string> row;
        int line = 0;
        forEachElement(part, [&](QXmlStreamReader& xml) {
            if (xml.name() == u"row") {
                sheet.addRow(line, std::exchange(row, {}));
                line = std::clamp(attributeOf(xml, QLatin1String("r")).toInt(), std::min(line + 1, mostRows), mostRows);
            }
            if (xml.name() != u"c") return;
            std::size_t column = 0;  // From 1, as the letters of "AB12" count.
            for (const QChar letter : attributeOf(xml, QLatin1String("r")).left(4)) {
                if (letter >= 'A' && letter <= 'Z')
                    column = 26 * column + static_cast<std::size_t>(letter.unicode() - 'A') + 1;
            }
            std::string cell = cellAt(xml);
            if (column > 0 && cell.empty()) return;
            column = std::max(column, row.size() + 1);
            // One long string can stand in every cell.
            textBytes_ += cell.size();
            cells_ += column - row.size();
            if (textBytes_ > mostWorkbookBytes)
                refuse(Code::WorkbookTooLarge, {std::to_string(limits::workbookMegabytes)});
            if (column > mostColumns || cells_ > limits::sheetCells) refuse(Code::TooManyValues);
            row.resize(column);
            row.back() = std::move(cell);
        });
        sheet.addRow(line, row);
        return sheet;
    }

    ZipReader archive_;
    std::vector<std::string> strings_;
    std::vector<bool> isDate_;  ///< For each style.
    bool from1904_ = false;
    std::size_t cells_ = 0;
    std::size_t textBytes_ = 0;
};

}  // namespace

Spreadsheet readSpreadsheet(std::string_view bytes) {
    if (bytes.starts_with("\xD0\xCF\x11\xE0")) refuse(Code::BadWorkbook);
    return bytes.starts_with("PK\3\4") ? Workbook(bytes).firstSheet() : Spreadsheet::read(bytes);
}

}  // namespace gyradius
