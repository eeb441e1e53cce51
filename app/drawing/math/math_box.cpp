#include "app/drawing/math/math_box.h"

#include "app/drawing/style/theme.h"

#include <QFontMetricsF>
#include <QHash>
#include <QPainter>
#include <QThread>

namespace gyradius {
namespace {

using Face = MathBox::Face;

/// Looking up a font and measuring text are what a page of formulas costs.
struct FontCache {
    QFont font;
    QHash<QString, double> advances{};
};

FontCache& cacheOf(Face face, int size) {
    // A report is laid out on another thread. The window's fonts are never destroyed, since they must not outlive the
    // application object.
    using Caches = std::map<std::pair<Face, int>, FontCache>;
    static auto& ofWindow = *new Caches;
    thread_local Caches ofWorker;
    Caches& caches = QThread::currentThread() == QCoreApplication::instance()->thread() ? ofWindow : ofWorker;
    auto found = caches.find({face, size});
    if (found == caches.end()) {
        const bool maths = face == Face::Roman || face == Face::Italic;
        found = caches
                    .insert({{face, size},
                             {maths ? mathFont(size, face == Face::Italic) : textFont(size, face == Face::Bold)}})
                    .first;
    }
    return found->second;
}

}  // namespace

MathBox MathBox::plain(const QString& text, double size, Face face) {
    const int pixels = std::max(1, qRound(size));
    FontCache& cache = cacheOf(face, pixels);
    if (cache.advances.size() > 20'000) cache.advances.clear();
    auto advance = cache.advances.find(text);
    if (advance == cache.advances.end())
        advance = cache.advances.insert(text, QFontMetricsF(shapedFor(text, cache.font)).horizontalAdvance(text));
    return {*advance, 0.72 * size, 0.2 * size, {{text, face, pixels, {}}}};
}

void MathBox::place(const MathBox& other, QPointF at) {
    for (const Run& run : other.runs) runs.push_back({run.text, run.face, run.size, run.at + at});
    for (const Stroke& stroke : other.strokes) strokes.push_back({stroke.path.translated(at), stroke.width});
    width = std::max(width, at.x() + other.width);
    ascent = std::max(ascent, other.ascent - at.y());
    descent = std::max(descent, other.descent + at.y());
}

MathBox& MathBox::append(const MathBox& other, double gap) {
    place(other, {width + gap, 0});
    return *this;
}

void MathBox::paint(QPainter& painter, QPointF origin, const QColor& colour) const {
    painter.setPen(colour);
    for (const Run& run : runs) {
        painter.setFont(shapedFor(run.text, cacheOf(run.face, run.size).font));
        painter.drawText(origin + run.at, run.text);
    }
    for (const Stroke& stroke : strokes)
        painter.strokePath(stroke.path.translated(origin),
                           QPen(colour, stroke.width, Qt::SolidLine, Qt::FlatCap, Qt::RoundJoin));
}

void MathBox::paintCentred(QPainter& painter, QPointF centre, const QColor& colour) const {
    paint(painter, centre + QPointF(-width / 2, (ascent - descent) / 2), colour);
}

}  // namespace gyradius
