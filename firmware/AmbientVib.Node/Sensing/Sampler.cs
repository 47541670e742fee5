using System;
using AmbientVib.Node.Board;
using AmbientVib.Node.Contract;
using AmbientVib.Node.Protocol;
using AmbientVib.Node.Streaming;

namespace AmbientVib.Node.Sensing
{
    /// <summary>Puts one sensor's samples into frames for one destination, and tells when they were taken.</summary>
    internal sealed class Sampler : ISampleSink
    {
        private const int PayloadAt = Wire.HeaderBytes;
        private const int SamplesAt = PayloadAt + Wire.SamplesHeaderBytes;

        private readonly IBoard board;
        private readonly Sensor sensor;
        private readonly IFrameSink destination;
        private readonly byte[] frame = new byte[FrameRing.SlotBytes];
        private bool isOn;
        private bool isDescriptionRead;
        private int stream;
        private int firstSample;
        private int run;
        private int held;
        private int sightings;
        private long firstSampleTimeSumUs;

        public Sampler(IBoard board, Sensor sensor, IFrameSink destination)
        {
            this.board = board;
            this.sensor = sensor;
            this.destination = destination;
        }

        private bool NeedsDescription => sensor.Driver.Spec != SensorSpec.Adxl355;

        /// <param name="readsDescriptions">Otherwise only an ADXL355's samples are passed on.</param>
        public void Start(int streamId, bool readsDescriptions)
        {
            isOn = true;
            isDescriptionRead = readsDescriptions;
            stream = streamId;
            firstSample = streamId;
            run = 0;
            Clear();
        }

        public void Stop()
        {
            EndRun();
            isOn = false;
        }

        public void Take(byte[] samples, int at, int count, long countedAtUs)
        {
            if (!isOn || (!isDescriptionRead && NeedsDescription))
                return;
            var periodUs = sensor.PeriodUs;
            var sampleBytes = sensor.SampleBytes;
            var taken = 0;
            do
            {
                // The newest sample is half a period old on average. Every poll votes, so the vote is free of the poll's rhythm.
                firstSampleTimeSumUs += countedAtUs - ((held + count - taken) * periodUs) + (periodUs / 2);
                sightings++;

                var room = Wire.SamplesPerFrame - held;
                var moved = count - taken < room ? count - taken : room;
                Array.Copy(samples, at + (taken * sampleBytes), frame, SamplesAt + (held * sampleBytes), moved * sampleBytes);
                held += moved;
                taken += moved;
                if (held == Wire.SamplesPerFrame)
                    Flush();
            }
            while (taken < count);
        }

        public void Skip(int count)
        {
            Flush();
            firstSample += count;
        }

        public void EndRun()
        {
            Flush();
            run++;
        }

        private void Flush()
        {
            if (held > 0)
                Send();
            firstSample += held;
            Clear();
        }

        private void Send()
        {
            // The middle of the frame, because there the error of the nominal period cancels.
            var middleUs = (firstSampleTimeSumUs / sightings) + ((held - 1) * sensor.PeriodUs / 2);
            LittleEndian.Write32(frame, PayloadAt, stream);
            LittleEndian.Write32(frame, PayloadAt + 4, destination.NextSequence);
            LittleEndian.Write32(frame, PayloadAt + 8, firstSample);
            LittleEndian.Write64(frame, PayloadAt + 12, middleUs);
            LittleEndian.Write16(frame, PayloadAt + 20, run);
            LittleEndian.Write16(frame, PayloadAt + 22, sensor.Driver.ReadRawTemperature());
            frame[PayloadAt + 24] = (byte)sensor.Index;
            frame[PayloadAt + 25] = (byte)sensor.Mode;
            var type = NeedsDescription ? FrameType.DescribedSamples : FrameType.Samples;
            destination.Add(frame, Framing.Seal(board, frame, 0, type, Wire.SamplesHeaderBytes + (held * sensor.SampleBytes)));
        }

        private void Clear()
        {
            held = 0;
            sightings = 0;
            firstSampleTimeSumUs = 0;
        }
    }
}
