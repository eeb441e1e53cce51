// Debian's GiNaC, dxflib and Clipper fit only libstdc++. This module lends the code that calls them to tests that are
// built with another C++ library.

#include "core/algebra/algebra.h"
#include "core/files/dxf/dxf.h"
#include "core/files/section/section_file.h"
#include "core/support/progress.h"
#include "tests/portability/message.h"
#include "tests/support/faceted.h"

#include <list>

namespace gyradius::test {
namespace {

void simplifyInTurn(Message& in, Message& out) {
    std::vector<algebra::Definition> definitions(in.take<std::size_t>());
    for (algebra::Definition& each : definitions) each = {in.take<std::size_t>(), in.takeOptional(), in.take<bool>()};
    std::map<std::size_t, std::string> names;
    for (auto count = in.take<std::size_t>(); count > 0; --count) names.insert({in.take<std::size_t>(), in.takeText()});
    for (const algebra::Simplified& each :
         algebra::simplifiedInTurn(definitions, [&](std::size_t id) { return names[id]; }))
        out << each.formula << each.obstacle;
}

void answer(Message& in, Message& out) {
    thread_local std::list<algebra::Budget> budgets;
    const auto withTwo = [&](const auto& work) {
        const Expr formula = in.takeExpr();
        out << work(formula, in.takeExpr());
    };
    const auto takeDocument = [&] { return readSection(in.takeText()).document; };
    switch (in.take<Request>()) {
    case Request::BeginBudget: budgets.emplace_back(in.take<double>()); break;
    case Request::EndBudget: budgets.pop_back(); break;
    case Request::Simplify: out << algebra::simplified(in.takeExpr()); break;
    case Request::Differentiate: withTwo(algebra::derivative); break;
    case Request::Integrate: withTwo(algebra::antiderivative); break;
    case Request::Solve: withTwo(algebra::rootOf); break;
    case Request::SimplifyInTurn: simplifyInTurn(in, out); break;
    case Request::WriteDxf: {
        const Document document = takeDocument();
        out << writeDxf(document, evaluate(document), in.takeText());
        break;
    }
    case Request::Facet: {
        const Document document = takeDocument();
        const Faceted found = facetedOverlay(document, layOut(document), in.take<int>());
        const Moments& m = found.moments;
        for (const Wide each : {m.area, m.x, m.y, m.xx, m.yy, m.xy}) out << static_cast<double>(each);
        out << found.perimeter;
    }
    }
}

}  // namespace

extern "C" const char* passGate(const char* request, std::size_t size, std::size_t* replySize) {
    thread_local Message out;
    Message in;
    in.bytes.assign(request, size);
    Progress progress;
    progress.cancelled = in.take<bool>();
    const ProgressScope scope(progress);
    try {
        out = Message() << false;
        answer(in, out);
    } catch (const Cancelled&) {
        out = Message() << true;
    }
    *replySize = out.bytes.size();
    return out.bytes.data();
}

}  // namespace gyradius::test
