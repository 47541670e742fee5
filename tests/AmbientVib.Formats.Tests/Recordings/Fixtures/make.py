"""Writes the array files beside it with NumPy, SciPy and h5py. Sample n of channel c is (n * (7 + 4c) + 3c) % 101 - 50."""

import h5py
import numpy as np
from scipy.io import savemat, wavfile

n = np.arange(64)
acc = np.stack([(n * (7 + 4 * c) + 3 * c) % 101 - 50.0 for c in range(3)], axis=1)
t = n / 50
x, y, z = acc.T

savemat("matrix.mat", {"acc": acc, "fs": 50, "unit": "gal", "names": np.array(["x", "y", "z"], dtype=object)})
savemat("rows.mat", {"data": acc.T.astype("int16"), "dt": 0.02}, do_compression=True)
savemat("struct.mat", {"rec": {"time": t, "ax": x, "ay": y, "az": z, "note": "roof"}}, do_compression=True)
savemat("timed.mat", {"record": np.c_[t, acc], "weights": [1, 2, 3]})
savemat("datenum.mat", {"t": 739677.5 + t / 86400, "acc": acc})
savemat("two.mat", {"first": acc, "second": acc[::-1], "fs": 50})

np.save("plain.npy", acc.astype(">f4"))
np.save("fortran.npy", np.asfortranarray(np.c_[t, acc]))
np.save("fields.npy", np.rec.fromarrays([t.astype("f4"), x, y.astype("i2"), z], names="t,x,y,z"))
np.savez("named.npz", samples=acc, sample_rate=50.0, channels=["x", "y", "z"], unit="gal")
np.savez_compressed("dated.npz", time=np.datetime64("2025-03-01T12:00", "ms") + 20 * n, x=x, y=y, z=z)

wavfile.write("int16.wav", 50, acc.astype("int16"))
wavfile.write("float.wav", 50, acc.astype("float32"))

# MATLAB 7.3 is HDF5 behind a header, with each array's sides reversed and its class in an attribute.
with h5py.File("v73.mat", "w", userblock_size=512) as file:
    for name, values, kind in [("acc", acc.T, "double"), ("fs", [[50.0]], "double"), ("unit", [[103], [97], [108]], "char")]:
        data = np.array(values, dtype="u2" if kind == "char" else "f8")
        file.create_dataset(name, data=data, compression="gzip" if name == "acc" else None).attrs["MATLAB_class"] = np.bytes_(kind)
with open("v73.mat", "r+b") as file:
    file.write(b"MATLAB 7.3 MAT-file".ljust(116) + bytes(8) + b"\x00\x02IM")

with h5py.File("plain.h5", "w") as file:
    file.create_dataset("roof/acc", data=acc.astype("f4")).attrs.update({"fs": 50.0, "unit": "gal"})
