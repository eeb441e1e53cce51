#pragma once

#include "app/editor/editor.h"

namespace gyradius {

/// Where a relation is shown, in pixels.
struct RelationGlyph {
    std::size_t index = 0;
    QPointF at{};
    bool lit = false;
};

enum class GlyphsOf { Nothing, Selection, All };

/// Those that the editor lights are always among them.
std::vector<RelationGlyph> relationGlyphsOf(const Editor& editor, const View& view, GlyphsOf shown);
/// A glyph's half width, in pixels.
double glyphReach(const Editor& editor);

/// The small picture of a kind of relation, `reach` from its middle to its sides.
void paintRelationSign(Pen& pen, Relation::Kind kind, QPointF at, double reach, const QColor& colour);
/// Under the pointer it shows its points, and that a click deletes it.
void paintRelationGlyph(Pen& pen, const View& view, const Editor& editor, const RelationGlyph& glyph, bool hovered);

}  // namespace gyradius
