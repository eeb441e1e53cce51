#include "app/report/latex.h"

#include "app/text/questions.h"
#include "app/text/solution_text.h"
#include "core/working/chapters/words.h"

#include <QHash>
#include <QLocale>
#include <QRegularExpression>

namespace gyradius {
namespace {

QString latexDigits(QString digits) {
    return digits.replace(',', "{,}").replace(QChar(0x202F), "\\,").replace("−", "-");
}

QString latexNumber(double value, int figures) {
    const auto [plain, exponent] = numberParts(value, figures);
    const QString digits = latexDigits(plain);
    return exponent == 0 ? digits : digits + QString("{\\times}10^{%1}").arg(exponent);
}

/// Resolves the commands that are ours, and the letters of the axes.
QString latexMath(const std::string& markup, const Display& display, Unit unit) {
    static const QRegularExpression token(R"(\\(num|given|fixed|unit|name|mathrm)\{([^}]*)\}|\\[a-zA-Z]+|\\.|[^\\])");
    QString result;
    for (auto matches = token.globalMatch(qs(markup)); matches.hasNext();) {
        const QRegularExpressionMatch match = matches.next();
        const QString command = match.captured(1);
        const QString content = match.captured(2);
        const QString whole = match.captured();
        if (command == "num") result += std::apply(latexNumber, valueAndFigures(content, display.figures));
        else if (command == "fixed") result += latexDigits(fixedNumber(content.toDouble(), display.figures));
        else if (command == "given")
            result += latexNumber(content.toDouble(), figuresOfGiven(content.toDouble(), display.figures));
        else if (command == "unit")
            result += "\\mathrm{" + qs(nameOf(unit)) + "}" + (content == "1" ? "" : "^{" + content + "}");
        else if (command == "name") result += "\\textit{" + latexText(content) + "}";
        else if (command == "mathrm" && content.contains(' ')) result += "\\textrm{" + latexText(content) + "}";
        else if (whole == "\\degree") result += "{}^{\\circ}";
        else if (whole == "x" || whole == "y" || whole == "z") result += display.letter(whole[0]);
        else result += whole == ";" && QLocale().decimalPoint() != "," ? "," : whole;
    }
    return result;
}

/// TeX breaks a line only outside fractions, roots, boxes and brackets. A long one of those shrinks if it must.
QString withLongPiecesFitted(const QString& math) {
    constexpr qsizetype longestSafe = 80;
    static const QRegularExpression piece(R"(\\(?:frac|sqrt|boxed)(?<group>\{(?:[^{}]++|(?&group))*\})+|)"
                                          R"((?<brackets>\\left.(?:(?&brackets)|(?!\\right).)*+\\right.))");
    QString result;
    qsizetype done = 0;
    for (auto matches = piece.globalMatch(math); matches.hasNext();) {
        const QRegularExpressionMatch match = matches.next();
        if (match.capturedLength() <= longestSafe) continue;
        result += math.mid(done, match.capturedStart() - done) + "\\allowbreak\\snug{" + match.captured() + "}";
        done = match.capturedEnd();
    }
    return result + math.mid(done);
}

QString latexTable(const Table& table, const std::function<QString(const std::string&)>& math) {
    const auto row = [&](const std::vector<std::string>& cells, int line) {
        QStringList texts;
        for (const std::string& cell : cells) {
            const QString part = qs(cell).section('\n', line, line);
            texts += part.isEmpty() ? QString() : "$" + math(part.toStdString()) + "$";
        }
        return texts.join(" & ") + " \\\\\n";
    };
    // A longtable breaks across pages, but lines its header up only on LaTeX's second run.
    const bool isLong = table.rows.size() > 24;
    const QString columns = "{l" + QString(static_cast<qsizetype>(table.header.size()) - 1, 'r') + "}\n";
    QString text = (isLong ? "\\begin{longtable}" : "\\fitted{\\begin{tabular}") + columns + "\\hline\n" +
                   row(table.header, 0) + row(table.header, 1) + "\\hline\n" + (isLong ? "\\endhead\n" : "");
    for (const Table::Row& each : table.rows) text += (each.total ? "\\hline\n" : "") + row(each.cells, 0);
    return text + "\\hline\n" + (isLong ? "\\end{longtable}\n" : "\\end{tabular}}\n");
}

}  // namespace

QString latexText(const QString& text) {
    static const QHash<char32_t, QString> special{{'\\', "\\textbackslash{}"},
                                                  {'~', "\\textasciitilde{}"},
                                                  {'^', "\\textasciicircum{}"},
                                                  {'<', "\\textless{}"},
                                                  {'>', "\\textgreater{}"},
                                                  {'|', "\\textbar{}"},
                                                  {'"', "\\textquotedbl{}"},
                                                  {'[', "{[}"},
                                                  {']', "{]}"},
                                                  {'`', "\\textasciigrave{}"},
                                                  {'-', "-{}"},
                                                  {U'–', "--"},
                                                  {U'—', "---"},
                                                  {U'“', "``"},
                                                  {U'”', "''"},
                                                  {U'„', "\\quotedblbase{}"},
                                                  {U'’', "'"},
                                                  {U'‘', "`"},
                                                  {U'…', "\\dots{}"},
                                                  {U'−', "$-$"},
                                                  {U'α', "$\\alpha$"},
                                                  {U'β', "$\\beta$"},
                                                  {U'γ', "$\\gamma$"},
                                                  {U'δ', "$\\delta$"},
                                                  {U'θ', "$\\theta$"},
                                                  {U'η', "$\\eta$"},
                                                  {U'ξ', "$\\xi$"},
                                                  {U'ϕ', "$\\phi$"},
                                                  {U'τ', "$\\tau$"},
                                                  {U'′', "$'$"},
                                                  {U'λ', "$\\lambda$"},
                                                  {U'μ', "$\\mu$"},
                                                  {U'π', "$\\pi$"},
                                                  {U'ρ', "$\\rho$"},
                                                  {U'σ', "$\\sigma$"},
                                                  {U'φ', "$\\varphi$"},
                                                  {U'Δ', "$\\Delta$"},
                                                  {U'Ω', "$\\Omega$"}};
    QString result;
    for (const char32_t c : text.simplified().toStdU32String()) {
        if (special.contains(c)) result += special[c];
        else if (c < 128 && QStringLiteral("#$%&_{}").contains(QChar(c))) result += QString("\\") + QChar(c);
        else if ((c >= ' ' && c < 127) || (c >= 0xA0 && c <= 0xFF)) result += QChar(c);
        // A character that the engine has no glyph for must not stop the document.
        else if (c > 0xFF)
            result += "\\unicodechar{" + QString::number(c, 16).toUpper() + "}{" + QString::fromUcs4(&c, 1) + "}";
    }
    return result;
}

QString solutionLatex(const Document& document, const Results& results, const ReportOptions& options) {
    const auto math = [&](const std::string& markup) { return latexMath(markup, options.display, document.unit); };
    QString text =
        QString("\\documentclass[%1paper]{article}\n").arg(options.paper == QPageSize::Letter ? "letter" : "a4") +
        R"(\usepackage{iftex}
\ifPDFTeX
  \usepackage[T1]{fontenc}
  \usepackage{lmodern}
  \newcommand{\unicodechar}[2]{\ifcsname u8:\detokenize{#2}\endcsname #2\else[U+#1]\fi}
\else
  \newcommand{\unicodechar}[2]{#2}
\fi
\usepackage[margin=2cm]{geometry}
\renewcommand{\arraystretch}{1.25}
\usepackage{amsmath,graphicx,longtable}
\newcommand{\fitted}[1]{\begin{center}\resizebox{\ifdim\width>\linewidth\linewidth\else\width\fi}{!}{#1}\end{center}}
\newcommand{\snug}[1]{\resizebox{\ifdim\width>0.9\linewidth0.9\linewidth\else\width\fi}{!}{$\displaystyle #1$}}
\setlength{\parindent}{0pt}
\setlength{\parskip}{1ex}
\setlength{\lineskip}{1ex}
\raggedright
)";
    const QString title = document.title.empty() ? Tr::tr("Section properties") : qs(document.title);
    const QString byline = QStringList{qs(document.author), qs(document.course)}.join(
        document.author.empty() || document.course.empty() ? "" : ", ");
    text += "\\title{" + latexText(title) + "}\n\\author{" + latexText(byline) + "}\n\\date{" +
            latexText(qs(document.date)) + "}\n\\begin{document}\n\\maketitle\n";
    SolutionOptions wanted = solutionOptionsOf(options.display);
    wanted.problemOnly = options.sheet;
    wanted.listed = true;
    Solution solution;
    options.runLong([&] { solution = solutionOf(document, results, wanted); });
    // There is no figure to read the sizes from.
    QString sizes;
    for (const ListedQuantity& quantity : solution.quantities) {
        if (!quantity.statement.empty()) sizes += "$" + math(quantity.statement) + "$\\qquad\n";
    }
    text += "\n\\section*{" + latexText(Tr::tr("Given")) + "}\n" + sizes + '\n';
    for (const Block& block : solution.blocks) {
        if (block.word == words::given || block.word == words::byFigure) continue;
        const QString said = latexText(wordsOf(block, solution, document));
        switch (block.kind) {
        case Block::Kind::Heading: text += (block.isProblem ? "\n\\section*{" : "\n\\section{") + said + "}\n"; break;
        case Block::Kind::ElementTitle:
            text += "\n\\subsubsection*{" + latexText(qs(solution.elements[block.element.value_or(0)].label)) +
                    "\\quad " + said + "}\n";
            break;
        case Block::Kind::Remark: text += said + "\n\n"; break;
        case Block::Kind::Figure: break;
        case Block::Kind::Question:
            for (const AskedItem& item : askedItems(block.keys, results, options.display))
                text += latexText(item.text) + ": $" + math(item.symbols.toStdString()) + "$\n\n";
            break;
        case Block::Kind::Table: text += latexTable(block.table, math); break;
        case Block::Kind::Equations:
            for (const std::string& equation : block.equations)
                text += "$\\displaystyle " + withLongPiecesFitted(math(equation)) + "$\n\n";
        }
    }
    return text + "\n\\section*{" + latexText(Tr::tr("Sign convention")) + "}\n" +
           latexText(signConvention(options.display)) + "\n\n$\\displaystyle " +
           math(productDefinition(options.display)) + "$\n\\end{document}\n";
}

}  // namespace gyradius
