#include "model.h"

#include <Vmodel.h>
#include <verilated.h>

#include <stdexcept>

#include "stopping.h"
#include "waveform.h"

namespace dyadic {
namespace {

constexpr unsigned kResetClocks = 2;
constexpr unsigned kMostClocksUnanswered = 1000;
constexpr uint64_t kHalfPeriodPicoseconds = 5000;
constexpr int kStartAsOnes = 1;

}  // namespace

Model::Model() : context_(std::make_unique<VerilatedContext>()) {
  context_->threads(1);
  context_->traceEverOn(true);
  context_->randReset(kStartAsOnes);  // Zeros would hide a register that lacks its reset.
  pins_ = std::make_unique<Vmodel>(context_.get());
#if __has_include("ports.inc")  // A user's top may have other inputs, which are held low.
#define PORT(name, member, is_input, bits) \
  if (is_input) std::memset(static_cast<void *>(&pins_->member), 0, sizeof pins_->member);
#include "ports.inc"
#undef PORT
#endif
  pins_->s_axil_awvalid = pins_->s_axil_wvalid = pins_->s_axil_arvalid = 0;
  pins_->s_axil_awaddr = pins_->s_axil_araddr = 0;
  pins_->s_axil_awprot = pins_->s_axil_arprot = 0;
  pins_->s_axil_wstrb = 0xf;
  pins_->s_axil_bready = pins_->s_axil_rready = 1;
  reset();
}

Model::~Model() { adopt_thread(); }

void Model::adopt_thread() { Verilated::threadContextp(context_.get()); }

void Model::reset() {
  pins_->aresetn = 0;
  for (unsigned clock = 0; clock < kResetClocks; ++clock) tick();
  pins_->aresetn = 1;
  tick();
}

void Model::read(uint32_t address, uint32_t *words, uint32_t count) {
  for (uint32_t asked = 0, answered = 0; answered < count; tick()) {
    const bool response = pins_->s_axil_rvalid;
    if (response) words[answered++] = pins_->s_axil_rdata;
    note_response(response, pins_->s_axil_rresp);

    pins_->s_axil_arvalid = asked < count;
    if (asked < count) pins_->s_axil_araddr = (address + asked) * 4;
    asked += pins_->s_axil_arvalid && pins_->s_axil_arready;
  }
}

void Model::write(uint32_t address, const uint32_t *words, uint32_t count) {
  for (uint32_t addressed = 0, sent = 0, answered = 0; answered < count; tick()) {
    answered += pins_->s_axil_bvalid;
    note_response(pins_->s_axil_bvalid, pins_->s_axil_bresp);

    pins_->s_axil_awvalid = addressed < count;
    if (addressed < count) pins_->s_axil_awaddr = (address + addressed) * 4;
    addressed += pins_->s_axil_awvalid && pins_->s_axil_awready;

    pins_->s_axil_wvalid = sent < count;
    if (sent < count) pins_->s_axil_wdata = words[sent];
    sent += pins_->s_axil_wvalid && pins_->s_axil_wready;
  }
}

bool Model::run_until_interrupt(uint32_t most_clocks) {
  for (uint32_t clock = 0; clock < most_clocks && !pins_->irq; ++clock) tick();
  return pins_->irq;
}

void Model::trace(const std::string &path, uint64_t first_clock) {
  if (waveform_) throw std::invalid_argument("this model already writes a waveform");
  waveform_ = std::make_unique<Waveform>(*pins_, path);
  first_traced_clock_ = first_clock;
}

void Model::note_response(bool arrived, unsigned response) {
  if (arrived) {
    if (response != 0) throw std::runtime_error("the model gave an AXI error response");
    clocks_unanswered_ = 0;
    ++accesses_;
  } else if (++clocks_unanswered_ > kMostClocksUnanswered) {
    throw std::runtime_error("the model does not answer on its AXI port");
  }
}

// AXI allows no path from an input to an output without a register, so the loops above may read
// the outputs before the new inputs have been evaluated.
void Model::tick() {
  set_clock(false);
#ifdef DYADIC_DMA
  memory_.before_edge(*pins_);
  set_clock(true);
  memory_.after_edge(*pins_);
#else
  set_clock(true);
#endif
  ++clocks_;
}

void Model::set_clock(bool level) {
  pins_->aclk = level;
  pins_->eval();
  if (waveform_ && clocks_ >= first_traced_clock_) {
    waveform_->sample((2 * clocks_ + level) * kHalfPeriodPicoseconds);
  }
}

}  // namespace dyadic
