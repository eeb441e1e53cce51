#include "app/report/latex.h"

#include "app/text/questions.h"
#include "app/text/solution_text.h"
#include "core/working/chapters/words.h"
#include "core/working/typesetting/math_tree.h"

#include <QHash>
#include <QLocale>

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
class LatexWriter {
public:
    /// TeX breaks a line only outside fractions, roots, boxes and brackets. With `fitted`, a long one of those shrinks
    /// if it must.
    LatexWriter(const Display& display, Unit unit, bool fitted) : display_(display), unit_(unit), fitted_(fitted) {}

    QString latexOf(const std::vector<math::Item>& items) const {
        QString text;
        for (const math::Item& item : items)
            text += (fitted_ && isUnbreakable(item) ? fittedLatexOf(item) : latexOf(item)) + (item.spaced ? " " : "");
        return text;
    }

private:
    using Kind = math::Item::Kind;

    static bool isUnbreakable(const math::Item& item) {
        return item.kind == Kind::Fraction || item.kind == Kind::Root || item.kind == Kind::Boxed ||
               item.kind == Kind::Brackets;
    }

    QString fittedLatexOf(const math::Item& item) const {
        constexpr qsizetype longestSafe = 80;  // Characters of LaTeX.
        const QString text = LatexWriter(display_, unit_, false).latexOf(item);
        return text.size() <= longestSafe ? text : "\\allowbreak\\snug{" + text + "}";
    }

    QString latexOf(const math::Item& item) const {
        const QString text = qs(item.text);
        const QString inner = latexOf(item.children);
        switch (item.kind) {
        case Kind::Character:
        case Kind::Digits: return text;
        case Kind::AxisLetter: return display_.letter(text[0]);
        case Kind::Separator: return QLocale().decimalPoint() == "," ? ";" : ",";
        case Kind::Function: return "\\" + text;
        case Kind::Name: return "\\textit{" + latexText(text) + "}";
        case Kind::Upright: return text.contains(' ') ? "\\textrm{" + latexText(text) + "}" : "\\mathrm{" + text + "}";
        case Kind::Symbol: return qs(item.symbol->latex);
        case Kind::Result: return latexNumber(item.value, item.figures(display_.figures));
        case Kind::Fixed: return latexDigits(fixedNumber(item.value, item.figures(display_.figures)));
        case Kind::Given: return latexNumber(item.value, item.figures(figuresOfGiven(item.value, display_.figures)));
        case Kind::LengthUnit:
            return "\\mathrm{" + qs(nameOf(unit_)) + "}" +
                   (item.value == 1 ? "" : "^{" + QString::number(item.value) + "}");
        case Kind::Group: return "{" + inner + "}";
        case Kind::Brackets: return "\\left" + text.left(1) + inner + "\\right" + text.right(1);
        case Kind::Subscript: return "_" + inner;
        case Kind::Superscript: return "^" + inner;
        case Kind::Fraction: return command("\\frac", inner);
        case Kind::Root: return command("\\sqrt", inner);
        case Kind::Bar: return command("\\bar", inner);
        case Kind::Boxed: return command("\\boxed", inner);
        }
        return {};
    }

    static QString command(const QString& name, const QString& arguments) {
        return name + (arguments.startsWith('{') ? "" : " ") + arguments;
    }

    const Display& display_;
    Unit unit_;
    bool fitted_;
};

QString latexMath(const std::string& markup, const Display& display, Unit unit, bool fitted) {
    return LatexWriter(display, unit, fitted).latexOf(math::parse(markup));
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
    const auto math = [&](const std::string& markup, bool fitted = false) {
        return latexMath(markup, options.display, document.unit, fitted);
    };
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
                text += "$\\displaystyle " + math(equation, true) + "$\n\n";
        }
    }
    return text + "\n\\section*{" + latexText(Tr::tr("Sign convention")) + "}\n" +
           latexText(signConvention(options.display)) + "\n\n$\\displaystyle " +
           math(productDefinition(options.display)) + "$\n\\end{document}\n";
}

}  // namespace gyradius
