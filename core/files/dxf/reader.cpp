#include "core/files/dxf/dxf.h"
#include "core/files/dxf/material.h"
#include "core/files/dxf/measure.h"
#include "core/files/outlines/precision.h"
#include "core/files/text/encoding.h"
#include "core/geometry/integrals.h"
#include "core/support/text.h"

namespace gyradius {
namespace dxf {
namespace {

std::string listed(const std::set<std::string>& names) {
    std::string text;
    for (const std::string& name : names) text += text.size() > 200 ? "" : (text.empty() ? "" : ", ") + excerpt(name);
    return text;
}

class Importer {
public:
    Importer(const Drawing& drawing, const ImportOptions& options)
        : drawing_(drawing), options_(options), content_(expand(drawing, foldedLayers())) {}

    Import run() {
        checkLayers();
        outlining_ = outline(content_.items, rank_);
        for (const Rank next : {Rank::Annotation, Rank::Broken}) {
            if (!outlining_.loops.empty() || !hasRank(next)) continue;
            if (Outlining wider = outline(content_.items, next); !wider.loops.empty())
                std::tie(outlining_, rank_) = std::pair(std::move(wider), next);
        }
        import_.pieces = nest(std::move(outlining_.loops));
        import_.gaps = outlining_.gaps;
        import_.unused = outlining_.open;
        if (!isOurs(drawing_))
            import_.warnings = chooseMaterial(import_.pieces, Clues(import_.pieces, content_, outlining_));
        for (const Piece& piece : import_.pieces) {
            if (piece.material) section_.add(piece.loop.box());
        }
        sortItems();
        measure(import_, drawing_, content_, section_.size(), options_);
        addDoubts();
        addSkipped();
        import_.fault = faultOf();
        import_.layers = std::move(content_.layers);
        return std::move(import_);
    }

private:
    std::optional<std::set<std::string>> foldedLayers() const {
        if (!options_.layers) return std::nullopt;
        std::set<std::string> keys;
        for (const std::string& name : *options_.layers) keys.insert(foldedCase(name));
        return keys;
    }

    /// A misspelt layer would silently leave its holes out.
    void checkLayers() const {
        std::set<std::string> names;
        std::set<std::string> keys;
        for (const auto& entry : content_.layers) keys.insert(foldedCase(*names.insert(entry.first).first));
        for (const std::string& name : options_.layers.value_or(std::set<std::string>{})) {
            if (!keys.contains(foldedCase(name)) && !drawing_.layers.contains(foldedCase(name)))
                refuse(Code::ExpectedOneOf, {excerpt(name), listed(names)});
        }
    }

    bool hasRank(Rank rank) const {
        return std::ranges::any_of(content_.items, [&](const Item& item) { return item.rank == rank; });
    }

    void addPath(const Run& run) {
        std::vector<Vertex> path;
        for (const Edge& edge : run.edges) {
            if (const auto* arc = std::get_if<ArcEdge>(&edge)) path.push_back({arc->start, arc->bulge});
        }
        if (path.empty() || path.size() < run.edges.size()) {
            ++content_.skipped["open"];
            return;
        }
        path.push_back({endOf(run.edges.back())});
        import_.paths.push_back(std::move(path));
    }

    /// Notes what became of each item that was not read.
    void sortItems() {
        for (const Item& item : content_.items) {
            // A dashed line is left out whatever its layer, so that says nothing against the layer.
            if (item.rank <= rank_ || item.rank == Rank::Line || (options_.layers && item.rank == Rank::Broken))
                content_.layers[*item.layer] = true;
            if (item.rank <= rank_) continue;
            if (item.rank == Rank::Hidden) hiddenLayers_.insert(*item.layer);
            if (item.rank != Rank::Line)
                ++content_.skipped[item.rank == Rank::Hidden   ? "hidden"
                                   : item.rank == Rank::Broken ? "broken"
                                                               : "annotation"];
            for (const Run& run : item.trace.runs) {
                if (item.rank == Rank::Line) addPath(run);
                else if (item.rank != Rank::Hidden)
                    import_.unused.insert(import_.unused.end(), run.edges.begin(), run.edges.end());
                if (item.rank == Rank::Annotation && run.closed && item.trace.kind == Trace::Kind::Line &&
                    section_.contains(item.box))
                    markedLayers_.insert(*item.layer);
            }
        }
    }

    /// A chain of open edges that all but goes round the section.
    std::optional<Point> openOutline() const {
        const std::vector<Edge>& open = outlining_.open;
        std::vector<Box> ends;
        for (const Edge& edge : open) {
            for (const Point p : {startOf(edge), endOf(edge)})
                ends.push_back(Box{p, p}.grown(widestClosedGap * outlining_.size / 2));
        }
        constexpr std::size_t mostEnds = 20'000;
        if (ends.size() > mostEnds) return std::nullopt;
        UnionFind chains(open.size());
        BoxTree(ends).forEachPair([&](BoxTree::Index a, BoxTree::Index b) { chains.unite(a / 2, b / 2); });
        std::map<UnionFind::Index, Outline> curves;
        for (UnionFind::Index i = 0; i < open.size(); ++i) appendCurves(curves[chains.find(i)], open[i]);
        for (const auto& [first, chain] : curves) {
            const Box box = boundsOf(chain);
            if (!section_.empty() && box.contains(section_) &&
                lineMomentsOf(chain).length > 1.1 * (box.width() + box.height()))
                return startOf(open[first]);
        }
        return std::nullopt;
    }

    std::optional<std::string> unreadableType() const {
        for (const char* type : {"REGION", "3DSOLID", "BODY", "SURFACE", "PLANESURFACE", "MESH", "3DFACE", "MPOLYGON",
                                 "MLINE", "ACAD_PROXY_ENTITY"}) {
            if (const auto found = content_.skipped.find(type); found != content_.skipped.end() && found->second > 0)
                return type;
        }
        return std::nullopt;
    }

    void addDoubts() {
        std::vector<Diagnostic>& doubts = import_.warnings;
        if (section_.empty()) return;
        const Box near = section_.grown(drafting::contact * section_.size());
        if (rank_ == Rank::Broken) doubts.push_back({Code::DoubtBroken});
        if (!markedLayers_.empty()) doubts.push_back({Code::DoubtLayers, {listed(markedLayers_)}});
        if (outlining_.flattened || outlining_.tilted > 1) doubts.push_back({Code::DoubtPlane});
        if (const std::optional<Point> where = openOutline())
            doubts.push_back({.code = Code::DoubtOpenOutline, .where = where});
        if (const auto crossed = std::ranges::find_if(
                outlining_.crossed,
                [&](const Loop& loop) { return loop.box().meets(near) || loop.box().size() > 0.3 * near.size(); });
            crossed != outlining_.crossed.end())
            doubts.push_back({.code = Code::DoubtCrossed, .where = crossed->selfCrossing()});
        if (std::ranges::any_of(outlining_.penLines, [&](const Box& box) {
                return box.grown(0.05 * box.size()).contains(section_) && box.size() < 1.05 * near.size();
            }))
            doubts.push_back({Code::DoubtWidth});
        if (const std::optional<std::string> type = unreadableType())
            doubts.push_back({Code::DoubtUnreadable, {*type}});
        if (!content_.damage.empty())
            doubts.push_back({.code = Code::DoubtDamage,
                              .args = {std::to_string(content_.damage.size())},
                              .line = content_.damage.front().line});
    }

    void addSkipped() {
        std::map<std::string, std::size_t> skipped = content_.skipped;
        skipped["open"] += outlining_.open.size();
        skipped["inner"] += outlining_.innerEdges;
        skipped["tilted"] += outlining_.tilted;
        for (const Diagnostic& damage : content_.damage) skipped["INSERT"] += damage.code == Code::MissingBlock ? 1 : 0;
        for (const auto& [what, count] : skipped) {
            if (count > 0) import_.warnings.push_back({Code::Skipped, {what, std::to_string(count)}});
        }
        if (!content_.externals.empty())
            import_.warnings.push_back(
                {Code::Skipped, {"external", std::to_string(content_.externals.size()), listed(content_.externals)}});
    }

    std::optional<Diagnostic> faultOf() const {
        if (content_.corruption) return content_.corruption;
        for (const Loop& loop : outlining_.crossed) {
            if (section_.empty() || (loop.source == Loop::Source::Lines && loop.box().contains(section_)))
                return Diagnostic{.code = Code::CrossesItself, .where = loop.selfCrossing()};
        }
        if (!import_.pieces.empty() || !import_.paths.empty()) return std::nullopt;
        if (!content_.damage.empty()) return content_.damage.front();
        if (const std::optional<std::string> type = unreadableType()) return Diagnostic{Code::OnlyUnreadable, {*type}};
        if (!content_.externals.empty()) return Diagnostic{Code::OnlyExternal, {listed(content_.externals)}};
        if (!hiddenLayers_.empty() &&
            (outlining_.open.size() < 3 || !outline(content_.items, Rank::Hidden).loops.empty()))
            return Diagnostic{Code::OnlyHidden, {listed(hiddenLayers_)}};
        return Diagnostic{content_.items.empty() ? Code::NothingDrawn : Code::NoClosedOutline};
    }

    const Drawing& drawing_;
    const ImportOptions& options_;
    Content content_;
    Rank rank_ = Rank::Plain;
    Outlining outlining_;
    Box section_;
    std::set<std::string> hiddenLayers_;
    std::set<std::string> markedLayers_;  ///< Of annotation that would have cut holes.
    Import import_;
};

}  // namespace
}  // namespace dxf

Import readDxf(std::string_view bytes, const ImportOptions& options) {
    if (bytes.starts_with("AC1") || bytes.starts_with("AC2")) refuse(Code::DwgFile);
    const std::string text = dxf::Groups::isBinary(bytes) ? std::string() : plainLines(bytes);
    const dxf::Drawing drawing = dxf::scan(text.empty() ? bytes : text);
    return dxf::Importer(drawing, options).run();
}

}  // namespace gyradius
