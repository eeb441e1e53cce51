#pragma once

#include "app/drawing/math/math_box.h"
#include "app/drawing/style/theme.h"
#include "app/text/result_table.h"
#include "core/working/solution/solution.h"

namespace gyradius {

/// Text, formulas and tables set one under another, to a width. The panels scroll it, and the report cuts it into
/// pages.
class Flow {
public:
    struct Item {
        double height = 0;
        std::function<void(QPainter&)> paint{};  ///< From its top left corner.
        bool keepWithNext = false;
        bool startsStep = false;
        std::optional<std::size_t> header{};  ///< The item to repeat above it at the top of a page.
        std::optional<std::size_t> element{};
        std::optional<Point> reference{};  ///< From which a table's row measures its distances.
        bool usesDx = false;
        bool usesDy = false;
        QStringList tips{};                ///< One for each column.
        QStringList keys{};                ///< Of the results that it gives.
        TopicWord theorem{};               ///< Whose derivation it links to.
        bool leads = false;                ///< It must never end a page.
        QString chapter{};                 ///< In a lecture, the title of the chapter that it starts.
        unsigned strokes = 0;              ///< Likewise, what it adds to a Mohr circle. See mohr_strokes.
        bool atDatum = false;              ///< That circle is the one for the user's axes.
        std::optional<Inertia> moments{};  ///< That it is drawn from.
    };

    Flow(double width, double textSize, const Theme& theme, const Display& display, Unit unit);

    const std::vector<Item>& items() const { return items_; }
    double width() const { return width_; }
    double em() const { return em_; }
    double height() const;
    const Theme& theme() const { return *theme_; }
    const MathStyle& math() const { return math_; }
    Item& item(std::size_t index) { return items_[index]; }

    void add(Item item) { items_.push_back(std::move(item)); }
    /// Puts another flow's items before one. That flow has no tables.
    void insert(std::size_t index, const Flow& other);
    void space(double ems) { add({ems * em_, {}, !items_.empty() && items_.back().keepWithNext}); }
    void heading(const QString& text);
    void subheading(const QString& tag, const QString& text);
    /// A line of a list.
    void listed(const QString& tag, const QString& text);
    void paragraph(const QString& text, const QColor& colour, bool keepWithNext = false);
    /// `link` follows it in colour.
    void remark(const QString& text, double indent, const QString& link = {});
    /// Side by side where they fit. `keys` may name the result that each gives.
    void equations(const std::vector<std::string>& markups, double indent = 0,
                   const std::vector<std::string>& keys = {});
    /// Words, with symbols after them.
    void labelled(const QString& text, const QString& markup);
    void table(const Table& table);
    /// `changes` holds what to show after each result, if anything.
    void results(const std::vector<ShownResult>& shown, bool withNames, const QStringList& changes = {});

private:
    /// The size of type that is that share of the usual one, except where it is projected.
    double lesser(double share) const { return (theme_->isProjected ? 1 : share) * em_; }
    /// Lines of wrapped text, as one box.
    Item wrapped(const QString& text, const QFont& font, const QColor& colour, double indent, double above,
                 double below) const;
    void resultLine(std::span<const ShownResult> cells, int columns, bool withNames);
    void formulaLine(const ShownResult& result, bool withName);
    /// Beside the last result, or under it.
    void changeLine(const QString& change);

    double width_;
    double lastWidth_ = 0;  ///< Of the last result.
    double em_;
    const Theme* theme_;
    MathStyle math_;
    std::vector<Item> items_;
};

}  // namespace gyradius
