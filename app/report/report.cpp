#include "app/report/report.h"

#include "app/drawing/flow/derivations.h"
#include "app/drawing/flow/flow.h"
#include "app/drawing/flow/solution_flow.h"
#include "app/drawing/scene/figure.h"
#include "app/drawing/scene/material_fills.h"
#include "app/drawing/scene/part_numbers.h"
#include "app/report/pages.h"
#include "app/report/report_charts.h"
#include "app/report/title_block.h"
#include "app/text/diagnostics.h"
#include "app/text/lettered_results.h"
#include "app/text/solution_text.h"
#include "app/topic_ui/topic_ui.h"
#include "core/working/chapters/words.h"
#include "core/working/decomposition/inputs.h"
#include "core/working/letters/dimension_letters.h"

#include <QBuffer>
#include <QFontMetricsF>
#include <QLocale>
#include <QPdfWriter>

namespace gyradius {
namespace {

/// Pages are laid out in these units, whatever the device's own.
constexpr double dotsPerInch = 120;
constexpr double dotsPerMillimetre = dotsPerInch / 25.4;
constexpr double margin = 18 * dotsPerMillimetre;
constexpr double narrowestPaper = 205;  // mm
constexpr double em = 15;               // 9 pt
constexpr double labelSize = 0.9 * em;

/// The largest of the usual drawing scales that is no more than this one.
double usualScale(double scale) {
    const double reduction = scale >= 1 ? scale : 1 / scale;
    const double decade = std::pow(10.0, std::floor(std::log10(reduction)));
    constexpr std::array steps{1.0, 1.25, 1.5, 2.0, 2.5, 3.0, 4.0, 5.0, 6.0, 8.0, 10.0};
    const auto above = std::lower_bound(steps.begin(), steps.end() - 1, reduction / decade);
    return scale >= 1 ? decade * (above == steps.begin() ? 1 : above[-1]) : 1 / (decade * *above);
}

/// Results are asked for, or a size.
bool hasQuestion(const Solution& solution) {
    return std::ranges::count(solution.blocks, words::find, &Block::word) > 0;
}

class Report {
public:
    /// `paper` is in millimetres. On a narrow one, a wider page is laid out and shrunk.
    Report(const Document& document, const Results& results, const Solution& solution, const ReportOptions& options,
           QSizeF paper, double squeeze)
        : document_(fullyDimensioned(document, results)), results_(results), options_(options), theme_(Theme::light()),
          squeeze_(squeeze), shrink_(squeeze * std::min(1.0, paper.width() / narrowestPaper)),
          page_(paper * dotsPerMillimetre / shrink_),
          flow_(page_.width() - 2 * margin, em, theme_, options.display, document.unit), scene_{document_, results,
                                                                                                options.display,
                                                                                                options.overlays} {
        // A question gets its working, and nothing else.
        const bool general = !options.sheet && !hasQuestion(solution);
        chooseMarks(solution);
        addTitleBlock(flow_, title(), document_, options.studentId);
        if (options.opening) options.opening(flow_);
        if (!general && !options.sheet && options.steps) setResultsApart();
        // Elevations take some of the section's room, and all of it where nothing else is drawn.
        const double share = addElevations() ? 0.66 : 1;
        const bool drawn = share == 1 || !results.bounds().empty();
        const bool beside = drawn && !general && !options.sheet && addDrawingBeside(solution);
        if (drawn && !beside) addDrawing(share * (general ? 0.38 : options.sheet ? 0.42 : 0.3));
        addWarnings();
        if (options.results && !options.sheet && (general || !options.steps)) addResults(solution.asked);
        if (options.convention && general) addConvention();
        if (options.charts && general) addCharts(flow_, scene_, options.steps);
        addSolution(flow_, solution, scene_, Setting::Page, beside ? Share::Steps : Share::Whole);
        if (marked_) addResultsFigure(*marked_);
        if (options.closing) options.closing(flow_);
        if (options.derivations && !options.sheet) addDerivationsOf(solution);
        pages_ = pagesOf(flow_.items(), page_.height() - 2 * margin);
    }

    std::size_t pageCount() const { return pages_.size(); }

    std::optional<double> squeezeForOnePage() const {
        const double share = (page_.height() - 2 * margin) / flow_.height();
        return pages_.size() == 2 && share > 0.88 ? std::optional(std::min(share, 1.0) - 0.015) : std::nullopt;
    }

    bool paint(QPainter& painter, QPagedPaintDevice& device) const {
        const double scale = shrink_ * device.logicalDpiX() / dotsPerInch;
        const Pages& pages = pages_;
        for (std::size_t page = 0; page < pages.size() && painter.isActive(); ++page) {
            if (page > 0 && !device.newPage()) return false;
            double y = margin;
            painter.setRenderHint(QPainter::Antialiasing);
            for (const std::size_t index : pages[page]) {
                const Flow::Item& item = flow_.items()[index];
                painter.setTransform(QTransform::fromScale(scale, scale).translate(margin, y));
                if (item.paint) item.paint(painter);
                y += item.height;
            }
            painter.setTransform(QTransform::fromScale(scale, scale).translate(margin, page_.height() - 0.62 * margin));
            paintFooter(painter, page + 1, pages.size());
        }
        return painter.isActive();
    }

private:
    QString title() const {
        const QString text = qs(document_.title).simplified().left(300);
        const QString name = !text.isEmpty()                     ? text
                             : !options_.fallbackTitle.isEmpty() ? options_.fallbackTitle
                                                                 : Tr::tr("Section properties");
        return options_.variant == 0 ? name : Tr::tr("Variant %1").arg(options_.variant) + "  ·  " + name;
    }

    void chooseMarks(const Solution& solution) {
        Overlays& overlays = scene_.overlays;
        overlays.answers = !options_.sheet;
        overlays.linesOfSymmetry = true;
        overlays.elevations = false;
        const bool worksByParts = std::ranges::any_of(solution.blocks, [&](const Block& block) {
            return block.kind == Block::Kind::ElementTitle &&
                   solution.elements[block.element.value_or(0)].role == Element::Role::Part;
        });
        overlays.partNumbers =
            (options_.steps && worksByParts && solution.elements.size() > 1) || !materialsOf(document_).empty();
        if (options_.steps && !worksByParts) overlays.ofTopics += wholePartsOverlay;
        overlays.reached.reset();
        if (options_.display.inLetters) scene_.dimensionLetters = dimensionsInLetters(document_, results_);
        if (!hasQuestion(solution)) return;
        QStringList& reached = overlays.reached.emplace();
        for (const Block& block : solution.blocks) {
            for (const std::string& key : block.keys) reached += qs(key);
        }
        // The figure stands before the working, where a size to be found is still a letter.
        if (options_.steps) reached.removeIf([](const QString& key) { return key.startsWith("parameters."); });
    }

    /// Where diagrams or axes would crowd the dimensions, the problem gets a plain figure, and the results one of their
    /// own after the working.
    void setResultsApart() {
        constexpr double mostGrowth = 1.06;
        Scene plain = scene_;
        plain.overlays.reached.emplace();
        const FittedFigure with(scene_, {30 * em, 22 * em}, labelSize);
        const FittedFigure without(plain, {30 * em, 22 * em}, labelSize);
        const double growth = std::max(without.scale() / with.scale(), with.size().width() / without.size().width());
        if (!scene_.overlays.shows("principal.angle") && growth < mostGrowth) return;
        Overlays& overlays = marked_.emplace(scene_).overlays;
        overlays.dimensions = overlays.partNumbers = false;
        scene_.overlays.reached.emplace();
    }

    /// It is drawn a little smaller, rather than stand alone on a page.
    void addResultsFigure(const Scene& scene) {
        constexpr double usualShare = 0.26;
        constexpr double leastShare = 0.17;
        const double room = page_.height() - 2 * margin;
        const Pages pages = pagesOf(flow_.items(), room);
        double left = room - 3 * em;
        for (const std::size_t index : pages.back()) left -= flow_.items()[index].height;
        const double share = left / (std::max(page_.height(), page_.width()) * squeeze_);
        flow_.add(drawing(scene, flow_.width(), share >= leastShare ? std::min(share, usualShare) : usualShare));
    }

    void addDerivationsOf(const Solution& solution) {
        for (const Derivation& derivation : derivations()) {
            if (std::ranges::count(solution.blocks, derivation.word, &Block::word) > 0)
                addDerivation(flow_, derivation.word);
        }
    }

    double fullScale() const {
        return convertLength(1, document_.unit, Unit::Millimetre) * dotsPerMillimetre / shrink_;
    }

    /// `share` is of the page's height.
    std::shared_ptr<const FittedFigure> fit(const Scene& scene, double width, double share) const {
        const double height =
            std::min(0.6 * page_.height(), share * std::max(page_.height(), page_.width()) * squeeze_);
        return std::make_shared<const FittedFigure>(scene, QSizeF(width, height), labelSize, [&](double scale) {
            return usualScale(scale / fullScale()) * fullScale();
        });
    }

    /// Many dimensions need a large section, however short the question.
    bool hasRoomForLabels(const Scene& scene, const FittedFigure& figure) const {
        const double ems =
            std::min(9 + 1.1 * static_cast<double>(scene.overlays.dimensions ? document_.dimensions.size() : 1), 28.0);
        return results_.bounds().size() * figure.scale() >= ems * labelSize;
    }

    Flow::Item drawing(const Scene& scene, double width, double share) const {
        constexpr double largestShare = 0.5;
        auto figure = fit(scene, width, share);
        while (!hasRoomForLabels(scene, *figure) && share < largestShare) figure = fit(scene, width, share += 0.07);
        return captioned(figure, width);
    }

    Flow::Item captioned(const std::shared_ptr<const FittedFigure>& figure, double width) const {
        const double scale = figure->scale() / fullScale();
        const QString ratio = scale >= 1 ? formatLength(scale) + " : 1" : "1 : " + formatLength(1 / scale);
        const MathBox caption =
            MathBox::plain(Tr::tr("Scale %1. Unit of length: %2.").arg(ratio, unitText(document_.unit)), 0.85 * em);
        return {figure->size().height() + 2.6 * em, [this, width, figure, caption](QPainter& painter) {
                    figure->paint(painter, {(width - figure->size().width()) / 2, 0.6 * em});
                    caption.paintCentred(painter, {width / 2, figure->size().height() + 1.7 * em}, theme_.faint);
                }};
    }

    /// Returns whether there are any. Where there are steps, they show only what is given.
    bool addElevations() {
        const auto scene = std::make_shared<Scene>(scene_);
        scene->overlays.answers &= !options_.steps;
        const std::vector<Elevation> elevations = elevationsOf(*scene);
        for (const Elevation& elevation : elevations) {
            constexpr double text = 0.9 * em;
            const QRectF rect(0.06 * flow_.width(), 0.5 * em, 0.88 * flow_.width(), elevation.height * text);
            flow_.add({rect.bottom(), [this, scene, elevation, rect](QPainter& painter) {
                           Pen pen(painter, theme_, text, scene->display);
                           elevation.paint(pen, rect);
                           pen.finish();
                       }});
        }
        return !elevations.empty();
    }

    void addDrawing(double share) { flow_.add(drawing(scene_, flow_.width(), share)); }

    /// With the givens and the question at its left, if they are short and it is not wide.
    bool addDrawingBeside(const Solution& solution) {
        constexpr double share = 0.26;
        const double left = 0.36 * flow_.width();
        const Box bounds = results_.bounds();
        Flow side(left - em, em, theme_, options_.display, document_.unit);
        side.space(0.2);
        addSolution(side, solution, scene_, Setting::Page, Share::Diagnostic);
        if (side.height() > 1.2 * share * page_.height() || bounds.width() > 2.2 * bounds.height() ||
            document_.dimensions.size() > 16)
            return false;
        const auto fitted = fit(scene_, flow_.width() - left, share);
        if (!hasRoomForLabels(scene_, *fitted)) return false;
        const Flow::Item figure = captioned(fitted, flow_.width() - left);
        flow_.add({std::max(figure.height, side.height()), [figure, left, items = side.items()](QPainter& painter) {
                       painter.save();
                       for (const Flow::Item& item : items) {
                           if (item.paint) item.paint(painter);
                           painter.translate(0, item.height);
                       }
                       painter.restore();
                       painter.translate(left, 0);
                       figure.paint(painter);
                   }});
        return true;
    }

    void addWarnings() {
        for (const Diagnostic& fault : results_.faults) flow_.paragraph(describe(fault), theme_.error);
        for (std::size_t i = 0; i < std::min<std::size_t>(results_.warnings.size(), options_.sheet ? 0 : 12); ++i)
            flow_.paragraph(describe(results_.warnings[i]), theme_.warning);
    }

    void addResults(const std::vector<std::string>& asked) {
        flow_.heading(Tr::tr("Results"));
        std::vector<ShownResult> shown = listedResults(document_, results_, options_.display);
        std::erase_if(shown, [&](const ShownResult& result) {
            return !asked.empty() && (result.isRepeat || std::ranges::count(asked, result.key) == 0);
        });
        QStringList remarks;
        if (options_.display.inLetters)
            remarks = addFormulas(shown, resultsInLetters(document_, results_, notationOf(options_.display)), document_,
                                  options_.display);
        if (const QString remark = outlineRemark(document_, results_); options_.steps && !remark.isEmpty())
            remarks += remark;
        flow_.results(shown, true);
        for (const QString& remark : remarks) flow_.paragraph(remark, theme_.faint);
        if (results_.area && results_.area->principal.everyAxis)
            flow_.paragraph(Tr::tr("Every axis is principal"), theme_.faint);
    }

    void addConvention() {
        flow_.heading(Tr::tr("Sign convention"));
        if (results_.centreOfGravity) flow_.paragraph(signConvention(options_.display), theme_.ink, true);
        if (results_.area)
            flow_.equations(
                {"I_x=\\int y^2\\,\\mathrm{d}A", "I_y=\\int x^2\\,\\mathrm{d}A", productDefinition(options_.display)});
        for (const TopicUi* topic : topicUis()) {
            if (const std::vector<std::string> equations = topic->conventions(results_); !equations.empty())
                flow_.equations(equations);
        }
    }

    void paintFooter(QPainter& painter, std::size_t page, std::size_t pages) const {
        const MathBox number = MathBox::plain(Tr::tr("Page %1 of %2").arg(page).arg(pages), 0.8 * em);
        const auto cut = [&](const QString& text, double share) {
            return QFontMetricsF(textFont(0.8 * em)).elidedText(text, Qt::ElideRight, share * flow_.width());
        };
        QStringList items{cut(qs(document_.author).simplified(), 0.27),
                          cut(title(), document_.author.empty() ? 0.65 : 0.42), "Gyradius"};
        items.removeAll(QString());
        MathBox::plain(items.join("  ·  "), 0.8 * em).paint(painter, {}, theme_.faint);
        number.paint(painter, {flow_.width() - number.width, 0}, theme_.faint);
    }

    Document document_;
    const Results& results_;
    ReportOptions options_;
    const Theme& theme_;
    double squeeze_;
    double shrink_;
    QSizeF page_;
    Flow flow_;
    Scene scene_;
    std::optional<Scene> marked_;  ///< With the results, if they have a figure of their own.
    Pages pages_;
};

/// One that runs just over a page is set a little smaller.
std::shared_ptr<const Report> reportFor(const QPagedPaintDevice& device, const Document& document,
                                        const Results& results, ReportOptions options) {
    options.display = withConventions(options.display, document);
    const QSizeF paper = device.pageLayout().fullRect(QPageLayout::Millimeter).size();
    std::shared_ptr<const Report> report;
    options.runLong([&] {
        SolutionOptions wanted = solutionOptionsOf(options.display);
        wanted.problemOnly = options.sheet || !options.steps;
        const Solution solution = solutionOf(document, results, wanted);
        report = std::make_shared<Report>(document, results, solution, options, paper, 1);
        if (const std::optional<double> squeeze = report->squeezeForOnePage()) {
            const auto tighter = std::make_shared<Report>(document, results, solution, options, paper, *squeeze);
            if (tighter->pageCount() == 1) report = tighter;
        }
    });
    return report;
}

}  // namespace

QPageSize::PageSizeId localPaper() {
    const QLocale::Territory territory = QLocale::system().territory();
    return territory == QLocale::UnitedStates || territory == QLocale::Canada || territory == QLocale::Mexico
               ? QPageSize::Letter
               : QPageSize::A4;
}

ReportPages layOutReport(const QPagedPaintDevice& device, const Document& document, const Results& results,
                         const ReportOptions& options) {
    return [report = reportFor(device, document, results, options)](QPagedPaintDevice& target) {
        QPainter painter(&target);
        return report->paint(painter, target) && painter.end();
    };
}

ReportBook::ReportBook(QIODevice& file, QPageSize::PageSizeId paper, QString title)
    : writer_(std::make_unique<QPdfWriter>(&file)) {
    writer_->setPageLayout({QPageSize(paper), QPageLayout::Portrait, {}});
    writer_->setCreator("Gyradius");
    // Qt copies the title into the file's XML without escaping it.
    writer_->setTitle(title.replace('<', "‹").replace('>', "›").replace('&', "＆").left(300));
}

ReportBook::~ReportBook() = default;

void ReportBook::add(const Document& document, const Results& results, const ReportOptions& options) {
    const std::shared_ptr<const Report> report = reportFor(*writer_, document, results, options);
    if (painter_) whole_ &= writer_->newPage();
    else painter_ = std::make_unique<QPainter>(writer_.get());
    whole_ &= report->paint(*painter_, *writer_);
}

bool ReportBook::finish() {
    return painter_ && painter_->end() && whole_;
}

QImage firstPageOf(const Document& document, const Results& results, const ReportOptions& options, int resolution) {
    // The writer only gives the paper. Since nothing paints on it, it takes no second page.
    QBuffer unused;
    QPdfWriter paper(&unused);
    paper.setPageLayout({QPageSize(options.paper), QPageLayout::Portrait, {}});
    paper.setResolution(resolution);
    QImage image(paper.width(), paper.height(), QImage::Format_RGB32);
    image.fill(Qt::white);
    QPainter painter(&image);
    reportFor(paper, document, results, options)->paint(painter, paper);
    painter.end();
    return image;
}

QByteArray reportPdf(const Document& document, const Results& results, const ReportOptions& options) {
    QBuffer buffer;
    if (!buffer.open(QIODevice::WriteOnly)) refuse(Code::CannotWrite, {buffer.errorString().toStdString()});
    ReportBook book(buffer, options.paper,
                    document.title.empty() ? options.fallbackTitle : qs(document.title).simplified());
    book.add(document, results, options);
    book.finish();
    return buffer.data();
}

}  // namespace gyradius
