#include "app/panels/flow_view.h"
#include "app/panels/panels.h"
#include "app/text/diagnostics.h"
#include "app/text/lettered_results.h"
#include "app/text/solution_text.h"

namespace gyradius {
namespace {

/// How each result differs from the pinned section's.
QStringList changesFrom(const State& ghost, const std::vector<ShownResult>& shown, Display display, Unit unit) {
    display.unit = display.unit.value_or(unit);
    const std::vector<ShownResult> before = shownResults(*ghost.results, display);
    QStringList changes;
    for (const ShownResult& now : shown) {
        const auto then = std::find_if(before.begin(), before.end(),
                                       [&](const ShownResult& result) { return result.key == now.key; });
        // A stress may have been shown in another unit then.
        const double was =
            then == before.end() ? now.value : units::times(then->value, then->namedUnit.size / now.namedUnit.size);
        const double change = now.value - was;
        if (std::abs(change) <= tolerances::sameValue * std::abs(now.value)) {
            changes += then == before.end() ? "" : "=";
            continue;
        }
        // A share means nothing for a coordinate, an angle, or a value that may pass through zero.
        const bool absolute = (now.declared->sign == Sign::ByConvention && now.declared->units.ofFile.force == 0) ||
                              now.value * was <= 0 || now.value < 0;
        const QString step = absolute ? formatNumber(change, 3) : formatNumber(100 * change / was, 3) + " %";
        changes += Tr::tr("was %1 (%2)").arg(formatNumber(was, display.figures), (change > 0 ? "+" : "") + step);
    }
    return changes;
}

/// The results that were asked for, under a heading of their own, and then all the usual ones.
std::vector<ShownResult> withAskedFirst(const std::vector<ShownResult>& listed, const std::vector<std::string>& asked) {
    std::vector<ShownResult> shown;
    for (const std::string& key : asked) {
        const auto found =
            std::ranges::find_if(listed, [&](const ShownResult& each) { return each.key == key && !each.isRepeat; });
        if (found == listed.end()) continue;
        shown.push_back(*found);
        shown.back().group = Tr::tr("Asked for");
        shown.back().startsLine = false;
    }
    std::ranges::copy_if(listed, std::back_inserter(shown), &ShownResult::isListed);
    return shown;
}

Flow resultsFlow(const Editor& editor, double width) {
    const Viewing& viewing = editor.viewing();
    const Results& results = editor.results();
    const Theme& theme = currentTheme();
    Flow flow(width, 13 * viewing.textScale, theme, viewing.display, editor.document().unit);
    std::vector<ShownResult> shown =
        withAskedFirst(listedResults(editor.document(), results, viewing.display), askedOf(editor.document(), results));
    const QStringList remarks = editor.letters() != nullptr
                                    ? addFormulas(shown, *editor.letters(), editor.document(), viewing.display)
                                    : QStringList();
    constexpr std::size_t mostWarnings = 3;
    if (shown.empty() || !viewing.overlays.answers || !results.warnings.empty() || !results.faults.empty())
        flow.space(0.5);
    for (const Diagnostic& fault : results.faults) flow.paragraph(describe(fault), theme.error);
    for (std::size_t i = 0; i < std::min(results.warnings.size(), mostWarnings); ++i)
        flow.paragraph(describe(results.warnings[i]), theme.warning);
    if (results.warnings.size() > mostWarnings)
        flow.paragraph(
            Tr::tr("And %n more warning(s).", nullptr, static_cast<int>(results.warnings.size() - mostWarnings)),
            theme.warning);
    if (shown.empty()) {
        if (results.faults.empty())
            flow.paragraph(Tr::tr("Area, centroid and second moments appear here as you draw."), theme.faint);
    } else if (!viewing.overlays.answers) {
        flow.paragraph(Tr::tr("The results are hidden for practice. Work them out, then use the Check tab."),
                       theme.faint);
    } else {
        if (const QString remark = outlineRemark(editor.document(), results); !remark.isEmpty()) {
            flow.space(0.3);
            flow.paragraph(remark, theme.faint);
        }
        flow.results(shown, false,
                     viewing.ghost ? changesFrom(*viewing.ghost, shown, viewing.display, editor.document().unit)
                                   : QStringList());
        for (const QString& remark : remarks) flow.paragraph(remark, theme.faint);
    }
    return flow;
}

}  // namespace

FlowView* resultsPanel(Editor& editor) {
    auto* view = new FlowView([&editor](double width) { return resultsFlow(editor, width); });
    view->setObjectName("results");
    view->setAccessibleName(Tr::tr("Results"));
    QObject::connect(&editor, &Editor::changed, view, [view, &editor] {
        view->invalidate();
        if (editor.isDrafting()) return;
        QStringList lines;
        for (const ShownResult& result : listedResults(editor.document(), editor.results(), editor.viewing().display))
            lines += result.name + " (" + qs(result.key) + "): " + result.text(editor.viewing().display.figures);
        view->setAccessibleDescription(editor.viewing().overlays.answers ? lines.join('\n') : QString());
    });
    return view;
}

}  // namespace gyradius
