#include "app/canvas/freedom_legend.h"

namespace gyradius {
namespace {

/// More would hide the section beneath them.
constexpr std::size_t mostMotions = 9;
constexpr std::size_t mostFreeEdges = 600;

}  // namespace

QString freedomText(const State& state) {
    if (!state.document->isDimensioned()) return {};
    const int sizes = state.results->freedom.sizes;
    return sizes == 0 ? Tr::tr("Every size is fixed") : Tr::tr("%n size(s) not fixed", nullptr, sizes);
}

void FreedomLegend::paint(Pen& pen, const View& view) {
    const State& state = editor_.shown();
    const QString text = freedomText(state);
    words_ = {};
    if (text.isEmpty() || !editor_.viewing().overlays.dimensions || editor_.viewing().presenting) return;
    const bool fixed = state.results->freedom.sizes == 0;
    if (std::exchange(edgesOf_, state.results) != state.results)
        edges_ = fixed || state.results->region.overlay.boundary.size() > mostFreeEdges
                     ? Outline{}
                     : freeEdgesOf(*state.document, state.results->layout);
    const QColor& colour = fixed ? pen.theme().faint : pen.theme().loose;
    pen.painter().strokePath(view.path(edges_), pen.stroke(colour, 3));
    const MathBox label = pen.text(text);
    const double em = pen.em();
    const QPointF start = view.rect.topLeft() + QPointF(1, 1.2) * em;
    if (!fixed) pen.line(start, start + QPointF(1.4 * em, 0), pen.stroke(colour, 3));
    pen.write(label, start + QPointF((fixed ? 0 : 2 * em) + label.width / 2, 0), fixed ? colour : pen.theme().ink);
    if (!fixed) words_ = {start - QPointF(0.5, 0.85) * em, QSizeF(label.width + 3 * em, 1.7 * em)};
}

void FreedomLegend::paintMotions(Pen& pen, const View& view, std::optional<QPointF> pointer) {
    open_ = pointer && contains(*pointer);
    if (proposed_) paintMotion(pen, view, *proposed_, {});
    if (!open_ || proposed_) return;
    const QColor& colour = pen.theme().selection;
    const std::size_t count = sizes().size();
    const std::optional<std::size_t> chosen = buttonAt(*pointer);
    const auto frame = [&](const QRectF& rect, const QBrush& brush) {
        pen.painter().setPen(pen.stroke(colour, 1));
        pen.painter().setBrush(brush);
        pen.painter().drawRoundedRect(rect.adjusted(1, 1, -1, -1), 4, 4);
        pen.painter().setBrush(Qt::NoBrush);
    };
    frame(words_, Qt::NoBrush);
    for (std::size_t i = 0; i < count; ++i) {
        const QString number = QString::number(i + 1);
        if (!chosen || chosen == i) paintMotion(pen, view, sizes_[i], count > 1 ? number + ": " : QString());
        if (count == 1) break;
        frame(buttonOf(i), chosen == i ? colour : pen.theme().paper);
        const MathBox label = pen.text(number);
        label.paint(pen.painter(), buttonOf(i).center() + QPointF(-label.width / 2, 0.36 * pen.em()),
                    chosen == i ? pen.theme().paper : pen.theme().ink);
    }
}

void FreedomLegend::paintMotion(Pen& pen, const View& view, const FreeSize& size, const QString& prefix) const {
    const State& state = editor_.committed();
    const QColor& colour = pen.theme().selection;
    pen.painter().strokePath(view.path(size.moved), pen.stroke(colour, 1.4, Pen::Line::Dashed));
    if (const std::optional<Measurement> m = measure(*state.document, state.results->layout, size.dimension))
        paintDimension(pen, view, *m, pen.text(prefix + dimensionText(*m) + "?"), colour);
}

bool FreedomLegend::contains(QPointF pixel) const {
    return words_.contains(pixel) || (open_ && !words_.isEmpty() && buttonAt(pixel));
}

const FreeSize* FreedomLegend::sizeAt(QPointF pixel) {
    if (!contains(pixel) || sizes().empty()) return nullptr;
    return &sizes_[buttonAt(pixel).value_or(0)];
}

const std::vector<FreeSize>& FreedomLegend::sizes() {
    const State& state = editor_.committed();
    if (std::exchange(sizesOf_, state.results) != state.results) {
        sizes_.clear();
        sizes_ = freeSizesOf(*state.document, state.results->layout, mostMotions);
    }
    return sizes_;
}

QRectF FreedomLegend::buttonOf(std::size_t index) const {
    const double side = words_.height();
    return {words_.right() + side * static_cast<double>(index), words_.top(), side, side};
}

std::optional<std::size_t> FreedomLegend::buttonAt(QPointF pixel) const {
    for (std::size_t i = 0; sizes_.size() > 1 && i < sizes_.size(); ++i) {
        if (buttonOf(i).contains(pixel)) return i;
    }
    return std::nullopt;
}

}  // namespace gyradius
