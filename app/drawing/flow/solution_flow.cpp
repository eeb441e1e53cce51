#include "app/drawing/flow/solution_flow.h"

#include "app/drawing/flow/derivations.h"
#include "app/drawing/flow/working_figures.h"
#include "app/text/questions.h"
#include "app/text/solution_text.h"
#include "core/support/progress.h"
#include "core/working/chapters/words.h"

namespace gyradius {

namespace {

/// In a lecture the canvas lights each piece, and the chart has the Mohr circle.
bool isProjectedInFlow(Step::Picture picture) {
    return picture == Step::Picture::Lines || picture == Step::Picture::Strips;
}

/// A lone piece or a lone band of strips needs no number.
QString tagOf(const Solution& solution, std::size_t index) {
    const Element& element = solution.elements[index];
    return std::ranges::count(solution.elements, element.role, &Element::role) > 1 || element.isCorrection()
               ? qs(element.label)
               : QString();
}

/// Each line is a step, but statements that work nothing out stand side by side.
void addOneByOne(Flow& flow, const Block& block, double inset) {
    std::vector<std::string> statements;
    for (std::size_t i = 0; i <= block.equations.size(); ++i) {
        const bool more = i < block.equations.size();
        if (more && block.keys[i].empty() && std::ranges::count(block.equations[i], '=') == 1) {
            statements.push_back(block.equations[i]);
            continue;
        }
        if (!statements.empty()) flow.equations(std::exchange(statements, {}), inset);
        if (more) flow.equations({block.equations[i]}, inset, {block.keys[i]});
    }
}

}  // namespace

void addSolution(Flow& flow, const Solution& solution, const Scene& scene, Setting setting, Share share) {
    int number = 0;
    const double indent = flow.width() > 36 * flow.em() ? 1.7 * flow.em() : 0;
    bool led = false;
    for (const Block& block : solution.blocks) {
        reportProgress(static_cast<double>(&block - solution.blocks.data()) /
                       static_cast<double>(solution.blocks.size()));
        if (share != Share::Whole && block.isProblem != (share == Share::Diagnostic)) continue;
        const std::size_t first = flow.items().size();
        if (setting == Setting::Lecture && block.kind == Block::Kind::Figure && !isProjectedInFlow(block.picture)) {
            if (block.strokes == 0 || first == 0) continue;
            Flow::Item& last = flow.item(first - 1);
            last.strokes |= block.strokes;
            last.moments = block.moments;
            last.atDatum = block.picture == Step::Picture::MohrAtDatum;
            led = !last.chapter.isEmpty();
            continue;
        }
        const QString said = wordsOf(block, solution, scene.document);
        const bool titled = block.element && solution.elements[*block.element].hasTitle();
        const double inset = titled ? indent : 0;
        const TopicWord theorem =
            setting != Setting::Page && hasDerivation(block.word) && block.kind == Block::Kind::Remark ? block.word
                                                                                                       : TopicWord{};
        switch (block.kind) {
        case Block::Kind::Heading:
            if (setting == Setting::Lecture && !block.isProblem)
                flow.add({.height = 0.3 * flow.em(), .leads = true, .chapter = said});
            else flow.heading(block.isProblem ? said : QString::number(++number) + ".  " + said);
            break;
        case Block::Kind::ElementTitle: flow.subheading(tagOf(solution, block.element.value_or(0)), said); break;
        case Block::Kind::Remark:
            if (block.word != words::statement)
                flow.remark(said, inset,
                            theorem.name.empty() || setting == Setting::Lecture ? QString() : Tr::tr("Why?"));
            else
                for (const QString& line : said.split('\n')) flow.paragraph(line, flow.theme().ink);
            break;
        case Block::Kind::Table: flow.table(block.table); break;
        case Block::Kind::Figure: addWorkingFigure(flow, block, solution, scene); break;
        case Block::Kind::Question:
            for (const AskedItem& item : askedItems(block.keys, scene.results, scene.display))
                flow.labelled(item.text, item.symbols);
            break;
        case Block::Kind::Equations:
            if (setting != Setting::Lecture || block.isProblem) flow.equations(block.equations, inset, block.keys);
            else addOneByOne(flow, block, inset);
        }
        // A rule stays with the table that it is for.
        if (block.kind == Block::Kind::Table && first > 0 && flow.item(first - 1).keys.isEmpty() &&
            !flow.item(first - 1).element)
            flow.item(first - 1).keepWithNext = true;
        for (std::size_t i = first; i < flow.items().size(); ++i) {
            Flow::Item& item = flow.item(i);
            // A heading or a remark comes with what it leads to, and a figure in one piece.
            item.startsStep = !block.isProblem && (!led || !item.chapter.isEmpty()) &&
                              (i == first || (block.kind != Block::Kind::Figure && item.paint));
            item.theorem = theorem;
            if (block.isProblem && block.kind == Block::Kind::Remark) item.keepWithNext = item.leads = false;
            led = item.leads;
            if (!block.element) continue;
            item.element = block.element;
            if (i > 0 && flow.item(i - 1).element == block.element) flow.item(i - 1).keepWithNext = true;
        }
    }
}

}  // namespace gyradius
