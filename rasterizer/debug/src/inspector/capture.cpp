#include "inspector/capture.hpp"

#include <deque>

#include "draws/surfaces.hpp"
#include "history/geometry.hpp"
#include "inspector/contents.hpp"
#include "inspector/details.hpp"
#include "inspector/recorder.hpp"
#include "stages/scissor.hpp"
#include "text/output.hpp"

namespace rastrum::debug {
namespace {

// The parts of the budget that these may take.
constexpr std::size_t list_share = 3;     ///< the list of steps: a third
constexpr std::size_t picture_share = 6;  ///< one picture; all those of earlier passes, twice that

class Capturer final : public Watcher {
public:
    Capturer(const Framebuffer& frame, std::size_t budget, bool with_steps)
        : Watcher(frame, {}), budget_(budget), details_(budget, with_steps) {}

    Capture finish() {
        end_pass();
        if (unlisted_ > 0 || !find_record(picture())) add_closing_step();
        for (Record& record : records_) {
            CapturedTarget& captured = capture_.targets.emplace_back(record.recorder.finish());
            captured.facts = facts_of(*record.target);
            captured.is_picture = record.target == picture();
            captured.name = captured.is_picture
                                ? "the picture"
                                : "offscreen pass " + std::to_string(record.first_pass);
        }
        keep_final_picture();
        capture_.details = details_.finish();
        capture_.summary = describe(*picture()) + " · " +
                           counted(pass_index() + 1, "pass", "passes") + " · " +
                           counted(reports().size(), "draw", "draws");
        return std::move(capture_);
    }

private:
    struct Record {
        std::shared_ptr<detail::RenderTarget> target;
        std::size_t index;
        int first_pass;
        Recorder recorder;
        std::optional<std::size_t> fingerprint{};  ///< at the end of its last pass
    };

    Record* find_record(const std::shared_ptr<detail::RenderTarget>& wanted) {
        const auto found = std::ranges::find(records_, wanted, &Record::target);
        return found == records_.end() ? nullptr : &*found;
    }

    void begin_pass(const std::shared_ptr<detail::RenderTarget>& drawn, const Clear* clear) {
        record_ = find_record(drawn);
        if (record_ == nullptr) {
            record_ = &records_.emplace_back(
                Record{drawn, records_.size(), pass_index(), Recorder{budget_}});
        }
        CapturedPass& pass =
            capture_.passes.emplace_back(CapturedPass{record_->index, listed_draws()});
        Recorder& recorder = record_->recorder;
        if (is_oversized(*drawn)) recorder.stop_fragments(pass.first_draw);
        if (!recorder.takes_fragments() ||
            (clear != nullptr && erases_everything(*drawn, *clear))) {
            return;
        }
        if (record_->fingerprint == fingerprint_of(*drawn)) return;
        if (starts_size_ > budget_) return recorder.stop_fragments(pass.first_draw);
        pass.start = snapshot_of(*drawn);
        starts_size_ += pass.start->size();
    }

    void end_pass() {
        if (record_ == nullptr) return;
        record_->fingerprint = fingerprint_of(*record_->target);
        if (pictures_size_ < budget_ / picture_share) {
            capture_.passes.back().picture = picture_url(*record_->target, budget_ / picture_share);
            pictures_size_ += capture_.passes.back().picture->size();
        }
        record_ = nullptr;
    }

    /// However many passes came before it.
    void keep_final_picture() {
        const auto last = std::ranges::find(capture_.passes.rbegin(), capture_.passes.rend(),
                                            find_record(picture())->index, &CapturedPass::target);
        if (!last->picture) last->picture = picture_url(*picture(), budget_ / picture_share);
    }

    /// Shows the finished picture where no listed step does.
    void add_closing_step() {
        for (Record& record : records_) {
            if (unlisted_ == 0) break;
            record.recorder.stop_fragments(listed_draws());
        }
        begin_pass(picture(), nullptr);
        if (unlisted_ == 0) return add_step({{"title", "Nothing is drawn here"}});
        record_->recorder.stop_fragments(listed_draws());
        const std::string rest = counted(unlisted_, "clear or draw", "clears and draws");
        add_step({{"title", rest + " more"}, {"unlisted", true}});
        capture_.notices.push_back("The list leaves out the last " + rest + ".");
    }

    [[nodiscard]] int listed_draws() const { return static_cast<int>(capture_.draws.size()); }

    void add_step(std::vector<Json::Member> facts) {
        facts.emplace_back("pass", capture_.passes.size() - 1);
        list_size_ += capture_.steps.emplace_back(Json::object(facts)).text().size();
    }

    void before_step(const Clear* clear) override {
        if (list_size_ > budget_ / list_share) {
            end_pass();
            ++unlisted_;
        } else if (record_ == nullptr || record_->target != target()) {
            end_pass();
            begin_pass(target(), clear);
        }
    }

    void after_clear(const Clear& clear) override {
        if (record_ != nullptr) add_step(facts_of(*target(), clear));
    }

    void before_draw(DrawState& /*state*/) override {
        if (record_ == nullptr) return;
        record_->recorder.begin_draw(draw_index(),
                                     detail::VaryingLayout{running().program.varyings}.count);
        details_.begin_draw(running(), names(), draw_index(), pass_index());
    }

    void after_draw() override {
        if (record_ == nullptr) return;
        std::vector<Json::Member> facts = facts_of(running(), names(), reports().back().counts);
        details_.end_draw();
        facts.emplace_back("exponents", record_->recorder.end_draw());
        facts.emplace_back("draw", draw_index());
        add_step(std::move(facts));
        list_size_ += capture_.draws.emplace_back(json_of(reports().back())).text().size();
    }

    [[nodiscard]] bool takes_fragments() const {
        return record_ != nullptr && record_->recorder.takes_fragments();
    }

    [[nodiscard]] FragmentRow row_for(Fate fate, const reference::Piece& piece, glm::ivec2 at,
                                      SampleMask covered) const {
        const glm::ivec2 pixel = flipped(*target(), at);
        return {.pixel = pixel.y * target()->width + pixel.x,
                .primitive = static_cast<std::int32_t>(primitive_index()),
                .instance = instance(),
                .fate = fate,
                .back_facing = !piece.facing.front,
                .samples = static_cast<std::uint8_t>(covered.to_ulong())};
    }

    void on_primitive(const reference::Job& /*job*/,
                      const reference::Primitive& primitive) override {
        if (record_ != nullptr) details_.add_primitive(primitive, instance(), vertex_ids());
        if (record_ != nullptr && record_->recorder.takes_outlines()) {
            const std::vector<glm::vec2> corners = corners_in_picture(running(), primitive);
            const bool culled = std::ranges::none_of(primitive.pieces, &reference::Piece::is_drawn);
            const auto index = static_cast<std::int32_t>(primitive_index());
            if (!corners.empty()) {
                record_->recorder.add(OutlineRow{draw_index(), index, instance(), culled, corners});
            }
        }
        if (!takes_fragments()) return;
        for_each_miss(
            running(), primitive, detail::pixels_of(*target(), std::nullopt),
            [&](const Miss& miss) {
                record_->recorder.add(row_for(miss.fate, miss.piece, miss.at, miss.covered));
            });
    }

    [[nodiscard]] bool observes_lines(glm::ivec2 /*at*/) const override {
        return details_.takes_steps();
    }

    void on_shaded(const detail::Shader& /*shader*/, const detail::ShaderNumbers& inputs,
                   detail::ShaderNumbers& /*outputs*/) override {
        const bool of_fragment =
            detail::ShadingContext::current->stage == detail::ShaderStage::fragment;
        if (of_fragment && takes_fragments()) details_.add_steps(key_, vertex_ids(), inputs);
    }

    void before_fragment(glm::ivec2 at) override {
        const glm::ivec2 pixel = flipped(*target(), at);
        key_ = {pixel.y * target()->width + pixel.x, static_cast<std::int32_t>(primitive_index()),
                instance()};
        for (int sample = 0; takes_fragments() && sample < target()->samples; ++sample) {
            before_[sample] = values_at(*target(), at, sample);
        }
    }

    void after_fragment(const Visit& visit) override {
        if (!takes_fragments()) return;
        const reference::Fragment& fragment = visit.fragment;
        const glm::ivec2 at = fragment.pixel;
        FragmentRow row = row_for(visit.fate, visit.piece, at, fragment.covered);
        if (visit.fate == Fate::scissored) return record_->recorder.add(row);

        details_.add_fragment(key_, lookups());
        const PixelValues& before = before_[visit.sample];
        const PixelValues after = values_at(*target(), at);
        const float depth = reference::depth_of(running(), visit.piece, fragment, visit.sample);
        row.depth = page_depth(stored_form(*target(), depth));
        row.wrote_depth = after.depth != before_[0].depth;
        if (visit.fate == Fate::depth_failed) row.blocking_depth = page_depth(*before.depth);
        row.stencil_before = static_cast<std::uint8_t>(before.stencil.value_or(0));
        row.stencil_after = static_cast<std::uint8_t>(after.stencil.value_or(0));
        if (running().program.fragment->info().colors > 0) {
            row.output = to_rgba8(reference::color_of(fragment, 0));
        }
        row.result = after.color.value_or(Rgba8{});
        varyings_.clear();
        for (const detail::Field& field : running().program.varyings) {
            for (int i = 0; i < field.components && visit.fate == Fate::written; ++i) {
                varyings_.push_back(as_float(
                    fragment.inputs[detail::fragment_in::varyings + varyings_.size()], field));
            }
        }
        record_->recorder.add(row, varyings_);
    }

    std::size_t budget_;
    DetailRecorder details_;
    std::array<std::int32_t, 3> key_{};  ///< of the fragment that is running
    Capture capture_;
    std::deque<Record> records_;
    Record* record_ = nullptr;  ///< of the pass that is running, unless it is not listed
    std::size_t unlisted_ = 0;
    std::size_t list_size_ = 0;
    std::size_t starts_size_ = 0;
    std::size_t pictures_size_ = 0;

    std::vector<float> varyings_;
    std::array<PixelValues, detail::max_samples> before_;
};

}  // namespace

Capture capture_frame(const Framebuffer& frame, const Drawing& drawing, std::size_t budget,
                      bool with_steps) {
    Capturer capturer{frame, budget, with_steps};
    capturer.watch(drawing);
    return capturer.finish();
}

}  // namespace rastrum::debug
