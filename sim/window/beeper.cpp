#include "window/beeper.hpp"

#include <SDL.h>

#include <algorithm>
#include <cmath>
#include <vector>

namespace blockterm {
namespace {

constexpr int kSampleHz = 48000, kToneHz = 1000, kSamples = kSampleHz / 8;

SDL_AudioDeviceID open_device() {
  if (SDL_InitSubSystem(SDL_INIT_AUDIO) != 0) return 0;
  SDL_AudioSpec wanted{};
  wanted.freq = kSampleHz;
  wanted.format = AUDIO_F32SYS;
  wanted.channels = 1;
  wanted.samples = 1024;
  return SDL_OpenAudioDevice(nullptr, 0, &wanted, nullptr, 0);
}

// It fades in and out, so as not to click.
std::vector<float> tone() {
  constexpr double kVolume = 0.2, kFadeSamples = 240;
  std::vector<float> samples(kSamples);
  for (int i = 0; i < kSamples; ++i) {
    const double fade = std::min(1.0, std::min(i, kSamples - i) / kFadeSamples);
    samples[i] = static_cast<float>(kVolume * fade * std::sin(2 * M_PI * kToneHz * i / kSampleHz));
  }
  return samples;
}

}  // namespace

Beeper::~Beeper() {
  if (device_ && *device_ != 0) SDL_CloseAudioDevice(*device_);
}

void Beeper::beep() {
  const SDL_AudioDeviceID device = device_ ? *device_ : device_.emplace(open_device());
  if (device == 0 || SDL_GetQueuedAudioSize(device) > 0) return;
  SDL_QueueAudio(device, tone().data(), kSamples * sizeof(float));
  SDL_PauseAudioDevice(device, 0);
}

}  // namespace blockterm
