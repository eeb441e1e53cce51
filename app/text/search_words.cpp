#include "app/text/search_words.h"

#include "app/text/tr.h"
#include "core/support/text.h"

#include <QRegularExpression>

namespace gyradius {
namespace {

QStringList plainWordsOf(const QString& text) {
    static const QRegularExpression gaps(R"([^\p{L}\p{N}]+)");
    return qs(withoutAccents(foldedCase(text.toStdString()))).split(gaps, Qt::SkipEmptyParts);
}

/// In this order and side by side, with or without gaps: "tbeam" and "t beam" both find "T-beam".
bool holdsPhrase(const QStringList& words, const QStringList& query) {
    for (qsizetype i = 0; i < words.size(); ++i) {
        if (words.mid(i).join("").startsWith(query.join(""))) return true;
    }
    return false;
}

}  // namespace

SearchWords searchWords() {
    SearchWords all{
        {"rectangle", Tr::tr("plate, square, bar, block, board, flange, web")},
        {"circle", Tr::tr("round bar, disc, shaft, bolt hole")},
        {"triangle", Tr::tr("gusset, wedge, roof")},
        {"thin-wall",
         Tr::tr("centre line, center line, thin-walled, sheet metal, shear flow, shear centre, cell, slit tube")},
        {"polygon", Tr::tr("any outline, lines and arcs, coordinates")},
        {"regular-polygon", Tr::tr("hexagon, octagon")},
        {"semicircle", Tr::tr("half circle")},
        {"quarter-circle", Tr::tr("quadrant")},
        {"sector", Tr::tr("pie slice")},
        {"spandrel", Tr::tr("area under a parabola, power curve")},
        {"between-curves", Tr::tr("function, graph, equation, area under a curve, y = f(x)")},
        {"region", Tr::tr("equations, curves, shaded area, bounded by")},
        {"i-section", Tr::tr("I-beam, H-beam, wide flange, girder")},
        {"tee", Tr::tr("T-beam, T-section")},
        {"channel", Tr::tr("C-section, U-section")},
        {"zed", Tr::tr("Z-beam, purlin")},
        {"angle", Tr::tr("L-section, L-shape, angle iron, bracket")},
        {"box", Tr::tr("hollow rectangle, box beam, RHS, SHS")},
        {"tube", Tr::tr("pipe, ring, annulus, hollow shaft, CHS")},
        {"rolled", Tr::tr("steel table, standard size, W shape, IPE, HEA, HEB, UPN, catalogue")},
        {"hole", Tr::tr("cut out, subtract, remove area, notch")},
        {"dimension", Tr::tr("size, measure, length, radius, distance")},
        {"relate", Tr::tr("constraint, parallel, perpendicular, tangent, equal, symmetric")},
        {"roundCorner", Tr::tr("fillet")},
        {"sizing", Tr::tr("design, solve for, required size, allowable stress, lightest section")},
        {"question", Tr::tr("find, what is asked, worked solution, steps")},
        {"check", Tr::tr("mistake, verify, homework")},
        {"report", Tr::tr("PDF, print, hand in")},
        {"inLetters", Tr::tr("symbolic, algebra, formula, in terms of")},
        {"reference", Tr::tr("handbook, table of centroids and moments of inertia")},
        {"derivations", Tr::tr("proof, parallel axis theorem, theory")},
        {"largeChart", Tr::tr("Mohr circle, principal axes")},
        {"originToCentroid", Tr::tr("centroidal axes")},
        {"problemSet", Tr::tr("homework, exam, variants, quiz, Moodle, Canvas")},
        {"assignment", Tr::tr("mark answers, grade, class list, gradebook, feedback")},
        {"present", Tr::tr("lecture, projector, full screen")}};
    for (const TopicUi* topic : topicUis()) all.merge(topic->searchWords());
    return all;
}

int searchScore(const QString& query, const QString& title, const QString& otherWords) {
    const QStringList wanted = plainWordsOf(query);
    const QStringList own = plainWordsOf(title);
    const QStringList all = own + plainWordsOf(otherWords);
    if (wanted.isEmpty()) return 0;
    if (holdsPhrase(own, wanted)) return own.join("").startsWith(wanted.join("")) ? 4 : 3;
    if (holdsPhrase(all, wanted)) return 2;
    const auto isThere = [&](const QString& word) {
        // The last two letters may differ, as between axis and axes, or center and centre.
        constexpr qsizetype shortestStem = 4;
        const QString stem = word.size() < shortestStem ? word : word.left(std::max<qsizetype>(word.size() - 2, 2));
        return std::ranges::any_of(all, [&](const QString& each) {
            return word.size() == 1
                       ? each == word
                       : each.startsWith(word) || (each.startsWith(stem) && std::abs(each.size() - word.size()) <= 1 &&
                                                   (stem.size() > 2 || each.back() == word.back()));
        });
    };
    return std::ranges::all_of(wanted, isThere) ? 1 : 0;
}

}  // namespace gyradius
