namespace AmbientVib.Node.Board
{
    /// <summary>The network of a board that has none, or a link with nothing at its other end.</summary>
    internal sealed class NoNetwork : INetwork
    {
        public bool MayListenWithoutCode => false;

        public int Address => 0;

        public void Listen(NetworkSettings settings)
        {
        }

        public void StopListening()
        {
        }

        public bool Accept() => false;

        public void DropPeer()
        {
        }

        public int Read(byte[] buffer, int offset, int count) => 0;

        public bool TryWrite(byte[] buffer, int offset, int count) => false;
    }
}
