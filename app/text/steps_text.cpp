#include "app/text/steps_text.h"

#include "app/text/plain_math.h"
#include "app/text/questions.h"
#include "app/text/solution_text.h"
#include "core/working/chapters/words.h"

namespace gyradius {
namespace {

QString tableText(const Table& table, const std::function<QString(const QString&)>& plain) {
    std::vector<QStringList> rows(2);
    for (const std::string& cell : table.header) {
        for (const int line : {0, 1}) rows[line] += plain(qs(cell).section('\n', line, line));
    }
    for (const Table::Row& row : table.rows) {
        rows.emplace_back();
        for (const std::string& cell : row.cells) rows.back() += plain(qs(cell));
    }
    // A bar takes no room of its own.
    const auto widthOf = [](const QString& text) { return text.size() - text.count(QChar(0x0304)); };
    std::vector<qsizetype> widths(table.header.size());
    for (const QStringList& row : rows) {
        for (qsizetype i = 0; i < row.size(); ++i) widths[i] = std::max(widths[i], widthOf(row[i]));
    }
    QString text;
    for (const QStringList& row : rows) {
        for (qsizetype i = 0; i < row.size(); ++i) text += QString(3 + widths[i] - widthOf(row[i]), ' ') + row[i];
        text += '\n';
    }
    return text;
}

}  // namespace

Solution listedSolution(const Document& document, const Results& results, const Display& display) {
    SolutionOptions options = solutionOptionsOf(display);
    options.listed = true;
    return solutionOf(document, results, options);
}

QString stepsAsText(const Document& document, const Results& results, const Display& display) {
    const Solution solution = listedSolution(document, results, display);
    const auto plain = [&](const QString& markup) { return plainMath(markup, display, document.unit); };
    // There is no figure to read the sizes from.
    QString text;
    for (const ListedQuantity& quantity : solution.quantities) {
        if (!quantity.statement.empty()) text += "   " + plain(qs(quantity.statement)) + '\n';
    }
    int number = 0;
    for (const Block& block : solution.blocks) {
        const QString said = wordsOf(block, solution, document);
        if (block.word == words::given || block.word == words::byFigure) continue;
        switch (block.kind) {
        case Block::Kind::Heading:
            text += '\n' + (block.isProblem ? QString() : QString::number(++number) + ". ") + said + '\n';
            break;
        case Block::Kind::ElementTitle:
            text += " " + qs(solution.elements[block.element.value_or(0)].label) + "  " + said + '\n';
            break;
        case Block::Kind::Remark: text += "   " + said + '\n'; break;
        case Block::Kind::Table: text += tableText(block.table, plain); break;
        case Block::Kind::Figure: break;
        case Block::Kind::Question:
            for (const AskedItem& item : askedItems(block.keys, results, display))
                text += "   " + item.text + ": " + plain(item.symbols) + '\n';
            break;
        case Block::Kind::Equations:
            for (const std::string& equation : block.equations) text += "   " + plain(qs(equation)) + '\n';
        }
    }
    return text.startsWith('\n') ? text.mid(1) : Tr::tr("Given") + '\n' + text;
}

}  // namespace gyradius
