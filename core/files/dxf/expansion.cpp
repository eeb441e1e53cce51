#include "core/files/dxf/expansion.h"

#include "core/files/dxf/dxf.h"
#include "core/files/dxf/names.h"
#include "core/files/dxf/plane_vote.h"
#include "core/support/input_limits.h"
#include "core/support/number_text.h"
#include "core/support/progress.h"
#include "core/support/text.h"

#include <utility>

namespace gyradius::dxf {
namespace {

double arrayCount(const Fields& insert, int code) {
    return std::max(1.0, std::floor(insert.number(code, 1)));
}

struct LayerUse {
    std::string name;
    Rank rank = Rank::Plain;
    bool frozen = false;
    bool broken = false;
    bool ofSheet = false;
    bool leftOut = false;  ///< By the user.
};

/// What an insert hands down to its block.
struct Context {
    Space space{};
    const LayerUse* layer = nullptr;
    bool broken = false;
    bool inBlock = false;
};

class Expander {
public:
    Expander(const Drawing& drawing, const std::optional<std::set<std::string>>& layers)
        : drawing_(drawing), chosen_(layers) {}

    Content run() {
        const auto draws = [](const Record& record) { return !isLettering(record.type) && record.type != "DIMENSION"; };
        const bool onPaper = std::ranges::none_of(drawing_.model.entities, draws) && drawing_.model.skipped.empty() &&
                             std::ranges::any_of(drawing_.paper.entities, draws);
        const Block& block = onPaper ? drawing_.paper : drawing_.model;
        if (weigh(block, 0).edges > limits::edges) refuse(Code::TooManyEdges, {std::to_string(limits::edges)});
        read(block, {});
        if (std::ranges::any_of(content_.items, [](const Item& item) { return item.trace.depth > 0; })) {
            vote_.emplace();
            walk(block, {.layer = &useOf("0")});
            if (const std::optional<Space> view = std::exchange(vote_, std::nullopt)->view()) read(block, *view);
        }
        return std::move(content_);
    }

private:
    struct Weight {
        double edges = 0;
        std::size_t depth = 0;
    };

    void read(const Block& block, const Space& view) {
        content_ = {};
        walk(block, {view, &useOf("0")});
    }

    bool isBroken(std::string_view linetype) {
        const auto [entry, fresh] = broken_.emplace(linetype, false);
        if (!fresh) return entry->second;
        const std::string key = drawing_.keyOf(linetype);
        const auto defined = drawing_.hasGaps.find(key);
        return entry->second = (defined != drawing_.hasGaps.end() && defined->second) || namesBrokenLine(key);
    }

    const LayerUse& useOf(std::string_view bytes) {
        if (const auto known = spellings_.find(bytes); known != spellings_.end()) return *known->second;
        const std::string key = drawing_.keyOf(bytes);
        const auto [entry, fresh] = uses_.emplace(key, LayerUse{drawing_.nameOf(bytes)});
        LayerUse& use = entry->second;
        spellings_[bytes] = &use;
        if (!fresh) return use;
        const auto defined = drawing_.layers.find(key);
        const Layer layer = defined != drawing_.layers.end() ? defined->second : Layer{};
        use.broken = !chosen_ && isBroken(layer.linetype);
        use.ofSheet = namesSheet(key);
        use.leftOut = chosen_ && !chosen_->contains(key);
        use.frozen = layer.frozen && (!chosen_ || use.leftOut);
        if (isOurs(drawing_) && key == foldedCase(lineLayer)) use.rank = Rank::Line;
        else if (!chosen_ && (layer.hidden || key == "defpoints")) use.rank = Rank::Hidden;
        else if (!chosen_ && namesAnnotation(key)) use.rank = Rank::Annotation;
        return use;
    }

    const Block* blockOf(const Fields& insert) const {
        const auto found = drawing_.blocks.find(drawing_.keyOf(insert.text(2)));
        return found == drawing_.blocks.end() ? nullptr : &found->second;
    }

    /// Counts without expanding, so that a few nested arrays cannot exhaust the memory.
    Weight weigh(const Block& block, std::size_t depth) {
        const auto known = weights_.find(&block);
        if (depth + (known == weights_.end() ? 0 : known->second.depth) > limits::nesting)
            refuse(Code::TooDeep, {std::to_string(limits::nesting)});
        if (known != weights_.end()) return known->second;
        Weight weight;
        for (const Record& record : block.entities) {
            weight.edges += static_cast<double>(std::max<std::size_t>(record.edgeCount, 1));
            if (record.type != "INSERT" || (record.layer != "0" && useOf(record.layer).frozen)) continue;
            const Fields insert(record.groups);
            const Block* inserted = blockOf(insert);
            if (inserted == nullptr) continue;
            const Weight inner = weigh(*inserted, depth + 1);
            weight.edges = std::min(
                1e18, weight.edges - 1 + std::max(inner.edges, 1.0) * arrayCount(insert, 70) * arrayCount(insert, 71));
            weight.depth = std::max(weight.depth, inner.depth + 1);
        }
        return weights_[&block] = weight;
    }

    void walk(const Block& block, const Context& outer) {
        for (const auto& [type, count] : block.skipped) content_.skipped[type] += vote_ ? 0 : count;
        for (const Record& record : block.entities) {
            checkCancelled();
            // What a block draws on layer 0 takes the layer of its insert.
            Context context{outer.space, record.layer == "0" ? outer.layer : &useOf(record.layer), false,
                            outer.inBlock};
            const std::string linetype = lowerCase(record.linetype);
            context.broken = linetype == "byblock"                       ? outer.broken
                             : linetype.empty() || linetype == "bylayer" ? context.layer->broken
                                                                         : isBroken(record.linetype);
            try {
                if (record.type == "INSERT") insert(record, context);
                else if (vote_) addVote(record, context);
                else if (isLettering(record.type) || record.type == "DIMENSION") addAnnotation(record, context);
                else addItem(record, context);
            } catch (const Refusal& refusal) {
                if (refusal.diagnostic.code == Code::TooManyValues) throw;
                noteDamage(refusal.diagnostic, record, context);
            }
        }
    }

    void noteDamage(Diagnostic diagnostic, const Record& record, const Context& context) {
        if (vote_ || context.layer->leftOut || context.layer->rank == Rank::Hidden) return;
        if (diagnostic.line == 0) diagnostic.line = record.line();
        const bool ofOutline = context.layer->rank == Rank::Plain && !context.broken && record.type != "HATCH";
        if (!content_.corruption && ofOutline && !context.inBlock && diagnostic.code != Code::MissingBlock)
            content_.corruption = diagnostic;
        if (content_.damage.size() < 100) content_.damage.push_back(std::move(diagnostic));
    }

    void insert(const Record& record, Context context) {
        if (context.layer->frozen) {
            if (vote_) return;
            content_.layers.emplace(context.layer->name, false);
            if (!chosen_) addToItems({}, context);
            return;
        }
        const Fields fields(record.groups);
        const Block* block = blockOf(fields);
        if (block == nullptr) refuse(Code::MissingBlock, {excerpt(drawing_.nameOf(fields.text(2)))});
        if (block->external && block->entities.empty())
            content_.externals.insert(excerpt(drawing_.nameOf(fields.text(2))));
        const Space placed = context.space * planeOf(record.type, fields).value_or(Space{}) *
                             Space::of(Frame::placed(fields.point(10), fields.number(50)));
        const Space scaled =
            Space{{fields.number(41, 1), 0, 0}, {0, fields.number(42, 1), 0}, {0, 0, fields.number(43, 1)}} *
            Space::shift(block->base * -1);
        context.inBlock = true;
        for (int row = 0; row < arrayCount(fields, 71); ++row) {
            for (int column = 0; column < arrayCount(fields, 70); ++column) {
                context.space = placed * Space::shift({column * fields.number(44), row * fields.number(45)}) * scaled;
                walk(*block, context);
            }
        }
    }

    void addVote(const Record& record, const Context& context) {
        if (context.layer->leftOut || context.layer->rank == Rank::Hidden || isLettering(record.type) ||
            record.type == "DIMENSION" || isMesh(record))
            return;
        vote_->add(record, context.space);
    }

    /// A dimension's own factor stands in its extended data, after that variable's code.
    double lengthFactorOf(const Fields& dimension) const {
        const std::vector<Group>& groups = dimension.all();
        for (std::size_t i = 0; i + 1 < groups.size(); ++i) {
            if (groups[i].code == 1070 && groups[i + 1].code == 1040 && groups[i].number() == 144)
                return groups[i + 1].number();
        }
        const auto style = drawing_.lengthFactors.find(drawing_.keyOf(dimension.text(3)));
        return style != drawing_.lengthFactors.end() ? style->second : drawing_.lengthFactor;
    }

    void addAnnotation(const Record& record, const Context& context) {
        if (context.layer->rank == Rank::Hidden) return;
        try {
            const Fields fields(record.groups);
            const Point at = context.space(fields.vector(10)).flat();
            (record.type == "DIMENSION" ? content_.dimensions : content_.lettering).push_back(at);
            if (record.type == "DIMENSION") ++content_.lengthFactors[lengthFactorOf(fields)];
        } catch (const Refusal&) {
            return;  // It was only a clue.
        }
    }

    void addItem(const Record& record, const Context& context) {
        content_.layers.emplace(context.layer->name, false);
        if (context.layer->leftOut) return;
        if (isMesh(record)) ++content_.skipped["MESH"];
        else addToItems(traceOf(record, context.space), context);
    }

    void addToItems(Trace trace, const Context& context) {
        const LayerUse& layer = *context.layer;
        Item item{std::move(trace), {}, layer.rank, &content_.layers.find(layer.name)->first, layer.ofSheet};
        // A fill has no linetype to speak of.
        if (context.broken && item.trace.kind <= Trace::Kind::Wide) item.rank = std::max(item.rank, Rank::Broken);
        Outline curves;
        for (const std::vector<Run>* runs : {&item.trace.runs, &item.trace.band}) {
            for (const Run& run : *runs) {
                for (const Edge& edge : run.edges) {
                    if (!isFinite(startOf(edge)) || !isFinite(endOf(edge)))
                        refuse(Code::TooLarge, {numberText(limits::largest)});
                    appendCurves(curves, edge);
                }
            }
        }
        item.box = boundsOf(curves);
        if (!(item.box.reach() <= limits::largest)) refuse(Code::TooLarge, {numberText(limits::largest)});
        content_.items.push_back(std::move(item));
    }

    const Drawing& drawing_;
    const std::optional<std::set<std::string>>& chosen_;
    std::map<std::string, LayerUse> uses_;
    std::map<std::string_view, const LayerUse*> spellings_;
    std::map<std::string_view, bool> broken_;
    std::map<const Block*, Weight> weights_;
    std::optional<PlaneVote> vote_;  ///< While it is set, a walk only votes.
    Content content_;
};

}  // namespace

bool isOurs(const Drawing& drawing) {
    return drawing.layers.size() == 3 && drawing.layers.contains(foldedCase(areaLayer)) &&
           drawing.layers.contains(foldedCase(lineLayer));
}

Content expand(const Drawing& drawing, const std::optional<std::set<std::string>>& layers) {
    return Expander(drawing, layers).run();
}

}  // namespace gyradius::dxf
