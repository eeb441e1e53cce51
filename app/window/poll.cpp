
#include "app/window/poll.h"

#include "app/text/verdict_text.h"

namespace gyradius {

std::optional<Poll> Poll::of(const State& state, const QStringList& keys) {
    constexpr qsizetype mostTried = 8;
    constexpr std::size_t leastChoices = 3;
    for (const QString& key : keys.mid(0, mostTried)) {
        std::vector<Choice> choices = choicesFor(*state.document, *state.results, key.toStdString());
        // A unit's slip alone makes no question.
        const auto real = std::ranges::count_if(
            choices, [](const Choice& choice) { return !choice.mistake || choice.mistake->slip != slips::unitFactor; });
        if (static_cast<std::size_t>(real) >= leastChoices) return Poll{state, key.toStdString(), std::move(choices)};
    }
    return std::nullopt;
}

Flow Poll::flowFor(double width, const Viewing& viewing) const {
    const Theme& theme = currentTheme();
    const Display& display = viewing.display;
    Flow flow(width, 13 * viewing.textScale, theme, display, state.document->unit);
    const std::vector<ShownResult> all = shownResults(*state.results, display);
    const auto result = std::ranges::find(all, key, &ShownResult::key);
    if (result == all.end()) return flow;
    flow.space(0.2);
    flow.labelled(result->name, result->symbol + "=\\mathrm{?}");
    for (std::size_t i = 0; i < choices.size(); ++i) {
        const std::optional<Mistake>& mistake = choices[i].mistake;
        ShownResult shown = *result;
        shown.value = choices[i].value * result->factor + 0.0;
        flow.space(isRevealed ? 0.25 : 0.9);
        const std::size_t row = flow.items().size();
        flow.listed(QString(QChar('A' + static_cast<int>(i))),
                    shown.text(display.figures) + (isRevealed && !mistake ? "   ✓" : ""));
        if (!isRevealed) continue;
        if (mistake) flow.remark(describe(*mistake, *state.results, display), 1.7 * flow.em());
        Flow::Item& item = flow.item(row);
        item.paint = [line = item.paint, room = QRectF(-4, 0, width + 4, item.height),
                      colour = withAlpha(mistake ? theme.rule : theme.datum, mistake ? 110 : 70)](QPainter& painter) {
            painter.fillRect(room, colour);
            line(painter);
        };
    }
    return flow;
}

}  // namespace gyradius
